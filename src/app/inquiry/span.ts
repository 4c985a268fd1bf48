import { dayOf, isDay, MINUTE_MS, startOf, timeOf, type Instant } from '../../station/time'

const written = (at: Instant): string => `${dayOf(at)}-${timeOf(at).replace(':', '')}`

export const spanPath = (from: Instant, to: Instant): string =>
  `/inspect/pack/from/${written(from)}/${written(to)}`

function instantIn(text: string): Instant | null {
  const [, day = '', hours, minutes] = /^(.{10})-([01]\d|2[0-3])([0-5]\d)$/.exec(text) ?? []
  return isDay(day) ? startOf(day) + (Number(hours) * 60 + Number(minutes)) * MINUTE_MS : null
}

/** Null for an address that names no span. */
export function spanIn(address: { from: string; to: string }): { from: Instant; to: Instant } | null {
  const [from, to] = [instantIn(address.from), instantIn(address.to)]
  return from !== null && to !== null && from <= to ? { from, to } : null
}
