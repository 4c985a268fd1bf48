import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { MINUTE_MS } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'

const SHOWN_FOR_MS = 60 * MINUTE_MS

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
