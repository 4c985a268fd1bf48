import type { ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { sectionName } from '../../../../station/lines'
import { Clause } from '../../../../ui/Clause'
import { t } from '../../../../ui/words'
import { conflictAt } from '../../holds'
import { pilotName } from '../../pilot'

export function Alarms(): ReactNode {
  const { position } = useStation()
  return position.setup.sections.map(({ id }) => {
    const pilots = conflictAt(position, id).map(pilotName).join(', ')
    return (
      pilots && (
        <p key={id} className="alarm" role="alert">
          <strong>{t('board.alarm', { section: sectionName(position.setup, id), pilots })}</strong>{' '}
          {t('board.alarm.what')} <Clause of={['XVII.III.iii', 'Reading.14']} />
        </p>
      )
    )
  })
}
