import type { Trip, TripSection } from '../../exchange/payloads'
import {
  hopsBetween,
  isOutward,
  isStopBoard,
  reversed,
  sectionOf,
  STATION,
  type Hop,
} from '../../station/lines'
import { EMPTY_SETUP, PLAIN_SECTION, type Setup } from '../../station/setup'
import { dayOf } from '../../station/time'
import { engineTrip, propulsionKnown } from '../pilots/public'
import type { Stage, Working } from './state'

/** The trip's line as a set-up, so that the station's own code can name its places and choose its forms. */
export function lineOfTrip({ station, sections }: Trip): Setup {
  return {
    ...EMPTY_SETUP,
    name: station,
    sections: sections.map(({ id, from, name, end, system, means, mayPush, ownEngines }) => ({
      ...PLAIN_SECTION,
      id,
      from,
      name,
      end,
      system,
      means,
      ownEngines,
      pushing: mayPush ? 'authorised' : 'no',
      speedKmph: 1,
    })),
  }
}

export const tripSection = ({ sections }: Trip, id: string): TripSection | undefined =>
  sections.find((one) => one.id === id)

/**
 * At its own station. Serial numbers start again when a practice station is reset, so the date is part of it.
 * A trip with no number may well be made twice in a day.
 */
export const identityOf = ({ serial, engine, at }: Trip): string =>
  serial ? `${serial.toUpperCase()} ${dayOf(at)}` : `${engine} ${at}`

/** What the station looks for in its books. */
export const subjectOf = ({ serial, engine }: Trip): string => serial || engineTrip(engine)

export const knownAs = ({ serial, engine }: Trip): { trip: string | null; engine: string } => ({
  trip: serial || null,
  engine,
})

export const nextStage = ({ stages: [first], at }: Working): Stage | undefined =>
  first?.from === at ? first : undefined

/** What a permission over one section gives. Under One Pilot Only it is the way back too. */
export function stagesFor(
  line: Setup,
  hop: Hop,
  propulsion: Stage['propulsion'],
  back: Stage['propulsion'],
): Stage[] {
  if (sectionOf(line, hop.sectionId).system !== 'one-pilot' || !isOutward(hop))
    return [{ ...hop, propulsion, reported: true }]
  // The station need hear nothing from a One Pilot Only siding, unless the pilot has freed a stop board by going there.
  return [
    { ...hop, propulsion, reported: isStopBoard(line, hop.from) },
    { ...reversed(hop), propulsion: back, reported: true },
  ]
}

/** How the trip was sent: on its way out, and on the way back of a round trip. */
export function propulsionAsSent({ pushing }: Trip, wanted: 'outward' | 'inward'): Stage['propulsion'] {
  const pushed = pushing.find(({ way }) => way === wanted)
  return pushed ? (pushed.brakeVan ? 'pushing' : 'pushing-without-brake-van') : 'leading'
}

/** How the pilot will run over its next section; null if the in-charge has to say (Reading 25). */
export function propulsionKnownTo(
  { trip, at, cameBy }: Working,
  to: string,
  lastVehicle: string,
): Stage['propulsion'] | null {
  const line = lineOfTrip(trip)
  const [hop] = hopsBetween(line, at, to)
  return hop ? propulsionKnown(line, cameBy, hop, lastVehicle) : null
}

export function stagesFromStation(trip: Trip): Stage[] {
  const line = lineOfTrip(trip)
  const propulsion = (way: 'outward' | 'inward'): Stage['propulsion'] => propulsionAsSent(trip, way)
  const out = hopsBetween(line, STATION, trip.boundFor)
  if (!trip.red)
    return out.slice(0, 1).flatMap((hop) => stagesFor(line, hop, propulsion('outward'), propulsion('inward')))
  return [...out, ...hopsBetween(line, trip.boundFor, STATION)].map((hop) => ({
    ...hop,
    reported: false,
    propulsion: propulsion(isOutward(hop) ? 'outward' : 'inward'),
  }))
}

/** Only an authority written in a failure of communication ends at a place from which no report is due. */
export const isUnderFailure = ({ stages }: Working): boolean => stages.at(-1)?.reported === false
