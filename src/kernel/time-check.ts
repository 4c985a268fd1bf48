import { phrase, type FieldName } from '../messages/phrase'
import { timeOf, wholeMinute, type Instant } from '../station/time'
import { refuse, type Refusal } from './refusal'
import type { Case, Moment, Timed } from './rule'

/** Only a typed time is checked, and not against a step stamped by a clock that has since been set back (Precaution 21). */
export function checkNotBefore(
  since: Instant,
  { position, moment, command: { happenedAt } }: Case<Timed>,
): Refusal | null {
  const before = wholeMinute(since)
  const { jump } = position.clock
  const byWrongClock = jump !== null && jump.to < since && since <= jump.from
  return happenedAt && !byWrongClock && wholeMinute(happenedAt) < before && before <= wholeMinute(moment.now)
    ? refuse(phrase('refusal.timeTooEarly', { time: timeOf(since) }), ['Precaution.9'], 'time')
    : null
}

export function checkNotInFuture(
  { now }: Moment,
  time: Instant | null | undefined,
  field: FieldName,
): Refusal | null {
  return time && time > wholeMinute(now) ? refuse(phrase('typed.future'), ['Precaution.9'], field) : null
}
