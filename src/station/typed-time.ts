import { phrase } from '../messages/phrase'
import {
  DAY_MS,
  dayOf,
  isDay,
  MINUTE_MS,
  minutesBetween,
  startOf,
  timeOf,
  wholeMinute,
  type Day,
  type Instant,
} from './time'
import { reader, type Reader } from './typed'

/** How far another person's clock may be ahead of this one. */
export const CLOCKS_DIFFER_MS: number = 5 * MINUTE_MS
/** A time less far ahead than this is a slip or a wrong clock, and not one of nearly a day ago. */
const NOT_YESTERDAY_MS = 60 * MINUTE_MS

/**
 * Reads "2135", "21.35" or "21:35" as someone else's clock showed it, so it may be a few minutes ahead.
 * With no day given, it is the last time that the clock showed so.
 */
export function readTimeHeard(now: Instant, day: Day | null = null): Reader<Instant> {
  return reader(now, (text) => {
    const [, hours, minutes] = /^([01]?\d|2[0-3])[:. -]?([0-5]\d)(?: ?hrs\.?)?$/i.exec(text) ?? []
    if (hours === undefined) return { value: now, problem: phrase('typed.time') }
    const present = wholeMinute(now)
    const latest = present + NOT_YESTERDAY_MS
    const onDay = startOf(day ?? dayOf(latest)) + (Number(hours) * 60 + Number(minutes)) * MINUTE_MS
    const value = !day && onDay > latest ? onDay - DAY_MS : onDay
    if (value > present + CLOCKS_DIFFER_MS) return { value: now, problem: phrase('typed.future') }
    return !day && dayOf(value) < dayOf(now) ? { value, warning: phrase('typed.yesterday') } : { value }
  })
}

/** A time for these books, in which nothing is later than their own clock. */
export function readTime(now: Instant, day: Day | null = null): Reader<Instant> {
  return (text) => {
    const typed = readTimeHeard(now, day)(text)
    return minutesBetween(now, typed.value) > 0
      ? { value: wholeMinute(now), warning: phrase('typed.justAhead', { time: timeOf(now) }) }
      : typed
  }
}

/** Reads a date day first: "21.12.2026", "21/12/26" or "21122026". */
export const readDay: Reader<Day | null> = reader<Day | null>(null, (text) => {
  const [, day = '', month = '', year = ''] =
    /^(\d\d?)[./ -](\d\d?)[./ -](?:20)?(\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(?:20)?(\d\d)$/.exec(text) ?? []
  const value = `20${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`

  return isDay(value) ? { value } : { value: null, problem: phrase('typed.date') }
})
