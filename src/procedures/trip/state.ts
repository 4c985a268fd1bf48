import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { homeSchema, securingSaidSchema, tripSchema } from '../../exchange/payloads'
import type { StatePart, Stored } from '../../kernel/position'
import { fieldsOf } from '../../kernel/position-format'
import { PROPULSIONS } from '../../station/consist'

/** They were kept with the device, and the trip did not say who had worked it. */
function fromTheDevice(stored: Stored): Stored {
  const { tripsTaken = [], working = null, person } = fieldsOf(stored.device)
  return { tripsTaken, working: working && { workedBy: fieldsOf(person).name, ...fieldsOf(working) } }
}

/** The device knew one station, and kept nothing of an authority that it had written. */
function forSeveralStations({ device, tripsTaken, working }: Stored): Stored {
  const { station } = fieldsOf(device)
  return {
    stations: station ? [station] : [],
    tripsTaken: Array.isArray(tripsTaken)
      ? tripsTaken.map((trip: unknown) => ({ station: fieldsOf(station).name ?? '', trip }))
      : tripsTaken,
    working: working && { written: null, rewritten: 0, formerly: [], ...fieldsOf(working) },
  }
}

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
  /** What that authority rests on. It is `outdated` once an amendment of the line has changed its wording. */
  written: z.nullable(z.object({ pn: z.string(), serial: z.nullable(z.string()), outdated: z.boolean() })),
  /** How many authorities have been written again on this trip. */
  rewritten: z.int(),
  /** The names of the places before each amendment of the line, under which PNs went into the ledger. */
  formerly: z.array(z.object({ until: z.int(), names: z.array(z.string()) })),
  /** The sidings whose memos the in-charge holds. */
  memoOf: z.array(z.string()),
  /** Whether it had wagons on reaching where it is. */
  broughtWagons: z.optional(z.boolean()),
  /** The latest answer for what was left at each place, which is named by its id. */
  securing: z.optional(z.array(securingSaidSchema)),
  home: z.nullable(homeSchema),
  /** When its first and latest entries happened. */
  since: z.number(),
  until: z.number(),
})
export type Working = z.infer<typeof working>

const worked = z.pick(working, {
  id: true,
  trip: true,
  signedBy: true,
  workedBy: true,
  formerly: true,
  securing: true,
  home: true,
  since: true,
  until: true,
})
/** All that a trip's code is made from, besides the ledger. */
export type Worked = z.infer<typeof worked>
export const workedSchema: z.ZodMiniType<Worked> = worked

const state = z.object({
  /** Each key is learnt from the first code scanned of that station. The latest is first. */
  stations: z.array(z.object({ name: z.string(), key: keySchema })),
  tripsTaken: z.array(z.object({ station: z.string(), trip: z.string() })),
  /** The trip in hand, or else the last one. */
  working: z.nullable(working),
})
export type TripState = z.infer<typeof state>

export const STATE: StatePart<TripState> = {
  shape: state.shape,
  empty: { stations: [], tripsTaken: [], working: null },
  upcasters: [fromTheDevice, forSeveralStations, null],
}
