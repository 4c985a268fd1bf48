import { phrase } from '../messages/phrase'
import { timeOf, wholeMinute, type Instant } from '../station/time'
import { refuse, type Case, type Refusal, type Timed } from './rule'

/** Only a typed time is checked, and not against a step that the clock now puts in the future (Precaution 21). */
export function checkNotBefore(
  since: Instant,
  { moment, command: { happenedAt } }: Case<Timed>,
): Refusal | null {
  const before = wholeMinute(since)
  return happenedAt && wholeMinute(happenedAt) < before && before <= wholeMinute(moment.now)
    ? refuse(phrase('refusal.timeTooEarly', { time: timeOf(since) }), ['Precaution.9'], 'time')
    : null
}
