import type { Position } from '../../kernel/position'
import type { FormId } from '../../rulebook/schema'
import {
  hasSeveralSections,
  hopsBetween,
  isOutward,
  reversed,
  sectionOf,
  STATION,
  type Hop,
  type PlaceId,
} from '../../station/lines'
import type { Setup } from '../../station/setup'
import { hasFailed, isCutOff } from './holds'
import { isSameHop, legsAhead, restingPlace } from './legs'
import type { Leg, Pilot } from './pilot'

export interface PlannedLeg extends Hop {
  part: Leg['part']
  form: FormId | null
}

/** What a permission would give, before anyone has checked that it may be given. */
export interface Plan {
  /** `redInk` is One Pilot Only during a failure; `bringOut` is the failure authority. */
  working: 'normal' | 'redInk' | 'bringOut'
  /** The new legs, in the order they are run. */
  fresh: PlannedLeg[]
  /** All the pilot's legs afterwards. */
  route: (Leg | PlannedLeg)[]
}

const roundTripForm = (hop: Hop): FormId =>
  hop.from === STATION ? 'one-pilot-round-trip' : 'section-round-trip'

/** The situation chooses the form; the user never does. */
export function formFor(setup: Setup, hop: Hop): FormId | null {
  const { system } = sectionOf(setup, hop.sectionId)
  const outward = isOutward(hop)
  if (system === 'block') return null
  if (system === 'one-pilot' && outward) return roundTripForm(hop)
  if (system === 'in-charge' && outward) return 'in-charge-to-siding'
  // The form of II(iv) says "to the Serving Station", which further out would authorise too much.
  if (system === 'in-charge' && hop.to === STATION) return 'in-charge-to-station'
  if (!hasSeveralSections(setup, hop.sectionId)) return outward ? 'multiple-to-siding' : 'multiple-to-station'
  return hop.from === STATION ? 'section-from-station' : 'section-onward'
}

function outAndBack(hops: Hop[]): PlannedLeg[] {
  const out = hops.map((hop): PlannedLeg => ({ ...hop, part: 'out', form: roundTripForm(hop) }))
  return [...out, ...out.toReversed().map((leg): PlannedLeg => ({ ...leg, ...reversed(leg), part: 'back' }))]
}

/** From where its present authorities leave it, a failure authority for each section home that it lacks (Readings 5 and 7). */
function bringOut(setup: Setup, pilot: Pilot): Plan {
  const ahead = legsAhead(pilot)
  const later = pilot.legs.slice(ahead.length)
  const home = hopsBetween(setup, restingPlace(pilot), STATION).map(
    (hop): Leg | PlannedLeg =>
      later.find((leg) => !leg.unused && isSameHop(leg, hop)) ?? {
        ...hop,
        part: 'single',
        form: 'comms-failure-to-station',
      },
  )
  const fresh = home.filter((leg) => !('permission' in leg))
  return {
    working: 'bringOut',
    fresh,
    route: [...ahead, ...home, ...later.filter((leg) => !home.includes(leg))],
  }
}

export function planFor(position: Position, pilot: Pilot, to: PlaceId): Plan {
  const { setup } = position
  const hops = hopsBetween(setup, pilot.at, to)
  const ahead = (working: Plan['working'], fresh: PlannedLeg[]): Plan => ({
    working,
    fresh,
    route: [...fresh, ...pilot.legs],
  })
  if (pilot.phase === 'atStation' && hasFailed(position, to)) return ahead('redInk', outAndBack(hops))
  if (isCutOff(position, pilot)) return bringOut(setup, pilot)
  return ahead(
    'normal',
    hops.slice(0, 1).flatMap((hop) => {
      const roundTrip = sectionOf(setup, hop.sectionId).system === 'one-pilot' && isOutward(hop)
      return roundTrip ? outAndBack([hop]) : [{ ...hop, part: 'single' as const, form: formFor(setup, hop) }]
    }),
  )
}
