import * as z from 'zod/mini'
import { homeSchema, tripSchema, type Trip, type TripSection } from '../../exchange/payloads'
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
import { propulsionKnown } from '../pilots/formation'
import { PROPULSIONS } from '../pilots/pilot'

const pushing = z.enum(PROPULSIONS)

/** A section that the pilot holds authority for. */
const stage = z.object({
  sectionId: z.string(),
  from: z.string(),
  to: z.string(),
  /** Whether the SM must be told of the arrival, with a PN. */
  reported: z.boolean(),
  propulsion: pushing,
})
export type Stage = z.infer<typeof stage>
export const stageSchema: z.ZodMiniType<Stage> = stage

const formation = z.object({ lastVehicle: z.string(), propulsion: pushing })
export type Formation = z.infer<typeof formation>
export const formationSchema: z.ZodMiniType<Formation> = formation

const request = z.object({ to: z.string(), load: z.string(), ...formation.shape })
export type MoveRequest = z.infer<typeof request>
export const moveRequestSchema: z.ZodMiniType<MoveRequest> = request

/** A trip as its in-charge works it. */
const working = z.object({
  /** The entry that took it. */
  id: z.int(),
  phase: z.enum([
    'none',
    'ready',
    'running',
    'arrived',
    'incomplete',
    'standing',
    'asking',
    'shunting',
    'waiting',
    'home',
    'closed',
  ]),
  trip: tripSchema,
  /** The fingerprint of the key that signed it; null if it was typed in. */
  signedBy: z.nullable(z.string()),
  /** Who worked it, which on a shared phone may not be who holds the phone now. */
  workedBy: z.string(),
  at: z.string(),
  lastVehicle: z.string(),
  stages: z.array(stage),
  /** The stage last run. It stays `reported` until the SM has been told. */
  cameBy: z.nullable(stage),
  leftAt: z.nullable(z.number()),
  request: z.nullable(request),
  /** Until the SM is told that it is over, even through a failure of communication. */
  shunting: z.boolean(),
  /** The entry whose authority is in the Loco Pilot's hands, if this device wrote it. */
  authority: z.nullable(z.int()),
  /** The sidings whose memos the in-charge holds. */
  memoOf: z.array(z.string()),
  home: z.nullable(homeSchema),
  /** When its first and latest entries happened. */
  since: z.number(),
  until: z.number(),
})
export type Working = z.infer<typeof working>
export const workingSchema: z.ZodMiniType<Working> = working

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

/** Serial numbers start again when a practice station is reset, so the date is part of it. */
export const identityOf = ({ serial, engine, at }: Trip): string =>
  `${serial.toUpperCase() || engine} ${dayOf(at)}`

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
