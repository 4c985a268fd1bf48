import type { Position } from '../../kernel/position'
import { STATION, type PlaceId } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { MINUTE_MS, minutesBetween, wholeMinute, type Instant } from '../../station/time'
import { isSameVehicle } from '../../station/vehicles'
import type { Rake } from './state'

export const MOST_WAGONS = 120

export const findRake = ({ rakes }: Position, id: number): Rake | undefined =>
  rakes.find((rake) => rake.id === id)

export const isSiding = ({ sections }: Setup, place: PlaceId | null): boolean =>
  sections.some(({ id, end }) => id === place && end === 'siding')

export const placesForRakes = ({ sections }: Setup): PlaceId[] => [
  STATION,
  ...sections.flatMap(({ id, end }) => (end === 'siding' ? id : [])),
]

export const standsInSiding = ({ at }: Rake): boolean => at !== null && at !== STATION

export const isUnknown = ({ at, pilotId }: Rake): boolean => at === null && pilotId === null

export const hasWagon = (wagons: readonly string[], wagon: string): boolean =>
  wagons.some((one) => isSameVehicle(one, wagon))

export const TIMES = ['arrived', 'placed', 'released', 'drawn'] as const
export type TimeName = (typeof TIMES)[number]

/** What must have happened by now, and has no time. */
export function timesMissing(rake: Rake): TimeName[] {
  const isOut = rake.stay !== null && !standsInSiding(rake)
  const due = { arrived: true, placed: rake.stay !== null, released: isOut && !rake.sick, drawn: isOut }
  return TIMES.filter((name) => due[name] && rake[`${name}At`] === null)
}

type Clocked = Pick<Rake, 'placedAt' | 'freeHours' | 'sick'>

/** Minutes beyond the free time, and negative within it. Null if there is nothing to count. */
export function minutesOver({ placedAt, freeHours, sick }: Clocked, until: Instant | null): number | null {
  if (sick || placedAt === null || freeHours === null || until === null) return null
  const taken = minutesBetween(placedAt, until)
  return taken < 0 ? null : taken - Math.round(freeHours * 60)
}

/** When the free time ends, for a rake that stands in a siding and has not been released. */
export function freeUntil(rake: Rake): Instant | null {
  const over = standsInSiding(rake) && rake.releasedAt === null ? minutesOver(rake, rake.placedAt) : null
  return over === null || rake.placedAt === null ? null : wholeMinute(rake.placedAt) - over * MINUTE_MS
}
