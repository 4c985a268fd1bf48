import { onceEach } from '../../kernel/once-each'
import type { Position } from '../../kernel/position'
import { isStopBoard, lineOf, STATION, type PlaceId } from '../../station/lines'
import type { Setup } from '../../station/setup'
import type { Pilot } from './pilot'

export const sectionsHeldBy: (pilot: Pilot) => readonly string[] = onceEach(({ legs, standsIn, keeps }) => [
  ...new Set([...(standsIn ? [standsIn] : []), ...legs.map(({ sectionId }) => sectionId), ...keeps]),
])

/** Held with no authority to run over them, as by an engine that was left in a siding (Reading 16). */
export const onlyKeptBy = ({ keeps, legs }: Pilot): string[] =>
  keeps.filter((id) => !legs.some(({ sectionId }) => sectionId === id))

export function holdersOf({ pilots }: Position, sectionId: string): Pilot[] {
  return pilots.filter((pilot) => sectionsHeldBy(pilot).includes(sectionId))
}

/** Pilots at a bare stop board, or holding an authority that touches it (Reading 4). */
export function claimantsOf({ setup, pilots }: Position, place: PlaceId): Pilot[] {
  if (!isStopBoard(setup, place)) return []
  return pilots.filter(
    ({ at, legs }) => at === place || legs.some(({ from, to }) => [from, to].includes(place)),
  )
}

export function lineOfPilot(setup: Setup, { at, legs }: Pilot): string {
  return lineOf(setup, at === STATION ? (legs[0]?.sectionId ?? STATION) : at)
}

export function pilotsOnLine({ setup, pilots }: Position, lineId: string): Pilot[] {
  return pilots.filter((pilot) => lineOfPilot(setup, pilot) === lineId)
}

/** Pilots that share a section or a stop board without anyone having meant them to. */
export function conflictAt(position: Position, sectionId: string): Pilot[] {
  const sharing = [holdersOf(position, sectionId), claimantsOf(position, sectionId)]
  return sharing.find((pilots) => pilots.some(({ party }) => party !== pilots[0]?.party)) ?? []
}

export function hasFailed({ setup, failures }: Position, place: PlaceId): boolean {
  return lineOf(setup, place) in failures
}

/** Whether communication has failed on the line that a pilot is on. */
export function isCutOff({ setup, failures }: Position, pilot: Pilot): boolean {
  return lineOfPilot(setup, pilot) in failures
}
