import type { ReactNode } from 'react'
import { clockJump, clockText } from '../../kernel/clock'
import { say, t } from '../../messages/phrase'
import { conflictAt } from '../../procedures/pilots/holds'
import { pilotName } from '../../procedures/pilots/pilot'
import { sectionName } from '../../station/lines'
import { MINUTE_MS } from '../../station/time'
import { Clause } from '../../ui/Clause'
import { useNow } from '../../ui/use-now'
import { useStation } from '../shared/station'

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

const SHOWN_FOR_MS = 60 * MINUTE_MS

/** Before the next entry is made, if possible, and for a while after it. */
export function ClockNotice(): ReactNode {
  const { position } = useStation()
  const now = useNow()
  const { jump } = position.clock
  const seen = clockJump(position, now) ?? (jump && Math.abs(now - jump.to) < SHOWN_FOR_MS && jump)
  return (
    seen && (
      <p className="notice-box" role="status">
        <strong>{t('board.checkClock')}</strong> {say(clockText(seen))} <Clause of={['Precaution.21']} />
      </p>
    )
  )
}

export function InDoubtNotice(): ReactNode {
  const { custody, setup, sections } = useStation().position
  const now = useNow()
  if (custody.inDoubtAt === null || setup.blockSections.length === 0) return null
  const recent = Math.abs(now - custody.inDoubtAt) < SHOWN_FOR_MS
  return (
    (recent || setup.sections.some(({ id }) => !sections[id]?.statedAt)) && (
      <p className="notice-box">
        {t('board.mainLineInDoubt')} <Clause of={['Precaution.19']} />
      </p>
    )
  )
}
