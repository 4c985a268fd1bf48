import { STATION, type Hop, type PlaceId } from '../../station/lines'
import type { PilotFact } from './facts'
import type { Leg, Pilot } from './pilot'

type Placed = Pick<Pilot, 'at' | 'legs'>

export const isSameHop = (one: Hop, other: Hop): boolean => one.from === other.from && one.to === other.to

/** The legs that a pilot can run from where it is, without a further permission. */
export function legsAhead({ at, legs }: Placed): Leg[] {
  const gap = legs.findIndex(
    ({ from, unused }, index) =>
      unused === true || (index === 0 ? from !== at : from !== legs[index - 1]?.to || from === STATION),
  )
  return gap === -1 ? legs : legs.slice(0, gap)
}

export function nextLeg(pilot: Placed): Leg | undefined {
  return legsAhead(pilot)[0]
}

/** Where its present authorities leave it. */
export function restingPlace(pilot: Placed): PlaceId {
  return legsAhead(pilot).at(-1)?.to ?? pilot.at
}

/** The legs that an arrival at a place completes; none if it holds no authority to get there. */
export function legsTo(pilot: Placed, place: PlaceId): Leg[] {
  const ahead = legsAhead(pilot)
  return ahead.slice(0, ahead.findIndex((leg) => leg.to === place && leg.part !== 'shunt') + 1)
}

/** The legs given up when the next one is abandoned: all that follow from it, but the way back of a round trip begun. */
export function legsAbandoned(pilot: Placed): Leg[] {
  if (pilot.at === STATION) return pilot.legs
  const ahead = legsAhead(pilot)
  const following = pilot.legs.filter((leg) => ahead.includes(leg) || leg.permission === ahead[0]?.permission)
  return following.filter((leg) => !isWayBack(leg, following))
}

/** Whether a leg is the way back of a round trip whose way out is already run. */
const isWayBack = (leg: Leg, among: readonly Leg[]): boolean =>
  leg.part === 'back' && !among.some(({ sectionId, part }) => sectionId === leg.sectionId && part === 'out')

/** What a misrouted pilot was given and never ran. Entries made before legs were marked show it by a gap in the way. */
export function unusedLegs(pilot: Placed): Leg[] {
  const later = pilot.legs.slice(legsAhead(pilot).length)
  return later.filter((leg) => leg.unused ?? !isWayBack(leg, pilot.legs))
}

/** The unused legs of one permission, which are cancelled together. */
export const unusedOf = (pilot: Placed, permission: number): Leg[] =>
  unusedLegs(pilot).filter((leg) => leg.permission === permission)

/** The end of the movement in hand, which under one entry may cross several sections. */
export function destinationOf(pilot: Placed): PlaceId {
  const [next, ...later] = legsAhead(pilot)
  const sameWay = later.filter(
    ({ permission, part }) => permission === next?.permission && (part === 'back') === (next.part === 'back'),
  )
  return (sameWay.at(-1) ?? next)?.to ?? pilot.at
}

export function rowsOf(legs: readonly Leg[]): string[] {
  return [...new Set(legs.flatMap(({ rows }) => rows))]
}

/** The station always knows when a pilot leaves the station itself. */
export const hasNotLeft = ({ phase, at }: Pilot): boolean => phase === 'authorised' && at === STATION

export function advisedLastVehicle(pilot: Pilot, place: PlaceId): string | null {
  return legsTo(pilot, place).at(-1)?.lastVehicle ?? null
}

/** Those that follow one another from a place come first. */
export function inRunningOrder(at: PlaceId, legs: readonly Leg[]): Leg[] {
  const next = legs.find(({ from, unused }) => from === at && !unused)
  if (!next) return [...legs]
  const rest = legs.filter((leg) => leg !== next)
  return [next, ...(next.to === STATION ? rest : inRunningOrder(next.to, rest))]
}

/** The legs that an entry cancels, if it is a cancellation. */
export function legsCancelledBy(pilot: Placed, fact: PilotFact): Leg[] {
  if (fact.type === 'unusedAuthorityCancelled') return unusedOf(pilot, fact.permission)
  return fact.type === 'authorityCancelled' ? legsAbandoned(pilot) : []
}

export const mustNotLeave = (pilot: Pilot): boolean =>
  pilot.phase === 'authorised' && nextLeg(pilot)?.doNotUse === true
