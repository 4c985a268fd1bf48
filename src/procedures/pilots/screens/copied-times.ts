import { phrase } from '../../../messages/phrase'
import { DAY_MS, wholeMinute, type Day, type Instant } from '../../../station/time'
import { optional, type Typed } from '../../../station/typed'
import { readDay, readTime } from '../../../station/typed-time'
import type { Form } from '../../../ui/form/form'

export interface CopiedTimes {
  day: Day | null
  leftAt: Instant
  /** Null if it is empty, or cannot be read. */
  arrivedAt: Instant | null
}

/** A paper row gives one date. With no other, an arrival at an earlier hour than the leaving was after midnight. */
export function readCopiedTimes(form: Form, now: Instant): CopiedTimes {
  const day = form.read('date', readDay)
  const leftAt = form.read('time', readTime(now, day))
  const arrivedOn = form.read('date#arrived', optional(readDay))
  const readArrival = (text: string): Typed<Instant | null> => {
    const { value, problem } = readTime(now, arrivedOn ?? day)(text)
    if (problem) return { value: null, problem }
    const overnight = !arrivedOn && value < leftAt && value + DAY_MS <= wholeMinute(now)
    return overnight ? { value: value + DAY_MS, warning: phrase('typed.nextDay') } : { value }
  }
  return { day, leftAt, arrivedAt: form.read('arrivedAt', optional(readArrival)) }
}
