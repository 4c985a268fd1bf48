import { phrase, type Phrase } from '../messages/phrase'
import { dateAndTimeOf, DAY_MS, MINUTE_MS, type Instant } from '../station/time'
import type { ClockJump, Position } from './position'
import type { Fact, Recorded } from './registry'

/** Less than this is a clock being trimmed by the network. */
const BACK_MS = 2 * MINUTE_MS
/** A staffed station changes duty more often than this. */
const FORWARD_MS = DAY_MS

/** Whether the clock looks wrong beside the last entry. It is a flag, and never a reason to refuse (Precaution 21). */
export function clockJump(
  { clock: { lastAt }, device }: Position,
  now: Instant,
  fact?: Fact,
): ClockJump | null {
  if (lastAt === null) return null
  // An in-charge's device lies idle between trips, and a backup may be days old.
  const forward = now - lastAt > FORWARD_MS && !device && fact?.type !== 'journalRestored'
  return forward || lastAt - now > BACK_MS ? { from: lastAt, to: now } : null
}

export function clockAfter(before: Position, { recordedAt, fact }: Recorded): Position['clock'] {
  return { lastAt: recordedAt, jump: clockJump(before, recordedAt, fact) ?? before.clock.jump }
}

export const clockText = ({ from, to }: ClockJump): Phrase =>
  phrase(to < from ? 'remark.clockBack' : 'remark.clockForward', {
    from: dateAndTimeOf(from),
    to: dateAndTimeOf(to),
  })
