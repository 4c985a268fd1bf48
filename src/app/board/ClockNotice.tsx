import type { ReactNode } from 'react'
import { clockJump, clockText } from '../../kernel/clock'
import { MINUTE_MS, type Instant } from '../../station/time'
import { Clause } from '../../ui/Clause'
import { useNow } from '../../ui/use-now'
import { say, t } from '../../ui/words'
import { useStation } from '../shared/station'

const SHOWN_FOR_MS = 60 * MINUTE_MS

/** Before the next entry is made, if possible, and for a while after it. `at` is for a past board, which shows only a jump that was recorded. */
export function ClockNotice({ at }: { at?: Instant }): ReactNode {
  const { position } = useStation()
  const present = useNow()
  const now = at ?? present
  const { jump } = position.clock
  const seen =
    (at === undefined ? clockJump(position, now) : null) ??
    (jump && Math.abs(now - jump.to) < SHOWN_FOR_MS && jump)
  return (
    seen && (
      <p className="notice-box" role="status">
        <strong>{t('board.checkClock')}</strong> {say(clockText(seen))} <Clause of={['Precaution.21']} />
      </p>
    )
  )
}
