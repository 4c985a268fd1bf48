import { nextEntry, type Position } from '../../kernel/position'
import {
  hopsBetween,
  isOutward,
  lineOf,
  reversed,
  sectionOf,
  STATION,
  type Hop,
  type PlaceId,
} from '../../station/lines'
import type { Setup } from '../../station/setup'
import type { Instant } from '../../station/time'
import { reverses } from './formation'
import { isSameHop, legsAhead, legsTo } from './legs'
import { bareLeg, type Leg, type Pilot } from './pilot'
import { rowOpener } from './row-opener'

/** Phases in which the first leg is being run, so that any further move starts from its end. */
const UNDER_WAY: readonly Pilot['phase'][] = [
  'running',
  'shunting',
  'failed',
  'lastVehicleInDoubt',
  'incomplete',
]

/** Whether a move to this place follows the leg in hand. It does not if the pilot set out by the wrong line. */
function follows(setup: Setup, { phase, at, legs: [leg] }: Pilot, to: PlaceId): boolean {
  const [first] = hopsBetween(setup, at, to)
  const misrouted = phase === 'running' && first && leg && isOutward(first) && !isSameHop(first, leg)
  return UNDER_WAY.includes(phase) && !misrouted
}

export function setsOutFrom(setup: Setup, pilot: Pilot, to: PlaceId): PlaceId {
  return follows(setup, pilot, to) ? (pilot.legs[0]?.to ?? pilot.at) : pilot.at
}

/** Where a pilot can have gone: anywhere but where it is, and not by way of the station. */
export function placesWithinReach(setup: Setup, pilot: Pilot): PlaceId[] {
  return [STATION, ...setup.sections.map(({ id }) => id)].filter((to) => {
    const from = setsOutFrom(setup, pilot, to)
    if (from === STATION) return pilot.at === STATION && !follows(setup, pilot, to) && to !== STATION
    return to !== from && (to === STATION || lineOf(setup, to) === lineOf(setup, from))
  })
}

/**
 * A pilot's legs once it has gone to a place with no permission from this desk. It gives up nothing that it held,
 * and beyond a One Pilot Only section it holds the way back too, just as it would with an authority.
 */
export function legsWithoutPermission(position: Position, pilot: Pilot, to: PlaceId, at: Instant): Leg[] {
  const { setup } = position
  const underWay = follows(setup, pilot, to)
  if (underWay && legsTo(pilot, to).length > 0) return pilot.legs
  const openRow = rowOpener(position, at)
  const open = (hop: Hop, part: Leg['part'], row = openRow(hop.sectionId)): Leg =>
    bareLeg(hop, part, nextEntry(position), row)
  const onePilot = (hop: Hop): boolean => sectionOf(setup, hop.sectionId).system === 'one-pilot'

  const current = underWay ? pilot.legs.slice(0, 1) : []
  const later = pilot.legs.slice(current.length)
  // Taking the wrong line does not move the engine to the other end.
  const inHand = pilot.phase === 'standing' ? pilot.standsIn !== null && pilot.cameBy : pilot.legs[0]
  const formed = (leg: Leg): Leg =>
    inHand && inHand.from !== inHand.to && !reverses(inHand, leg)
      ? { ...leg, propulsion: inHand.propulsion }
      : leg
  const live = later.filter(({ unused }) => !unused)
  const moved = hopsBetween(setup, setsOutFrom(setup, pilot, to), to).map(
    (hop) =>
      live.find((leg) => isSameHop(leg, hop)) ??
      formed(open(hop, !onePilot(hop) ? 'single' : isOutward(hop) ? 'out' : 'back')),
  )
  const kept = live.filter((leg) => !moved.includes(leg))
  const wayBack = hopsBetween(setup, to, STATION).flatMap((hop) => {
    const held = kept.find((leg) => isSameHop(leg, hop) && leg.part === 'back')
    return (
      held ??
      (onePilot(hop) ? open(hop, 'back', moved.find((leg) => isSameHop(leg, reversed(hop)))?.rows[0]) : [])
    )
  })
  // Authorities that carry on from where it has gone are still good.
  const onward = moved.every((leg) => live.includes(leg)) ? legsAhead({ at: to, legs: kept }) : []
  const way = [...new Set([...current, ...moved, ...onward, ...wayBack])]
  return [...way, ...later.filter((leg) => !way.includes(leg)).map((leg) => ({ ...leg, unused: true }))]
}
