import * as z from 'zod/mini'

/** Milliseconds since 1970. The books show Indian time whatever the device's zone. */
export type Instant = number
/** A date in India, as `2026-12-21`. */
export type Day = string

/** Any time that a clock can show and the books can write. */
export const instantSchema: z.ZodMiniType<Instant> = z
  .number()
  .check(z.gte(Date.UTC(1900, 0)), z.lte(Date.UTC(9999, 0)))

export const MINUTE_MS = 60_000
export const DAY_MS = 24 * 60 * MINUTE_MS
const INDIA_OFFSET_MS = 330 * MINUTE_MS

/** Part of a minute counts as a whole one: 10:41:05 is 10:42. */
export function wholeMinute(instant: Instant): Instant {
  return Math.ceil(instant / MINUTE_MS) * MINUTE_MS
}

/** One entry asks for the same minute a dozen times, and writing a date is slow. */
let written = { minute: NaN, text: '' }

function inIndia(instant: Instant): string {
  const minute = wholeMinute(instant)
  if (minute !== written.minute) written = { minute, text: new Date(minute + INDIA_OFFSET_MS).toISOString() }
  return written.text
}

export const dayOf = (instant: Instant): Day => inIndia(instant).slice(0, 10)
export const timeOf = (instant: Instant): string => inIndia(instant).slice(11, 16)
export const startOf = (day: Day): Instant => Date.parse(`${day}T00:00Z`) - INDIA_OFFSET_MS
export const addDays = (day: Day, days: number): Day => dayOf(startOf(day) + days * DAY_MS)

export const isDay = (text: string): boolean =>
  /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && !Number.isNaN(startOf(text)) && dayOf(startOf(text)) === text

/** Day first, as the books write it: 21.12.2026. */
export const writeDay = (day: Day): string => day.split('-').reverse().join('.')
export const dateOf = (instant: Instant): string => writeDay(dayOf(instant))
export const dateAndTimeOf = (instant: Instant): string => `${dateOf(instant)} ${timeOf(instant)}`

/** The time alone on the given day; with its date on any other. */
export function timeSeenFrom(day: Day, instant: Instant): string {
  return dayOf(instant) === day ? timeOf(instant) : dateAndTimeOf(instant)
}

export function minutesBetween(from: Instant, to: Instant): number {
  return (wholeMinute(to) - wholeMinute(from)) / MINUTE_MS
}

/** To the second, for the name of a file: `2026-12-21-104105`. */
export const stampOf = (instant: Instant): string =>
  new Date(instant + INDIA_OFFSET_MS).toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')
