import * as z from 'zod/mini'
import { homeSchema } from '../../exchange/payloads'
import { PILOT_PHASES } from '../../kernel/books/declaration'
import { formIdSchema } from '../../rulebook/schema'
import { PROPULSIONS } from '../../station/consist'
import { isPlace, sectionsTo, type Hop, type PlaceId } from '../../station/lines'
import { personSchema, type Setup } from '../../station/setup'
import { storedName as name } from '../../station/stored'

/** One section in one direction, and which end the engine is at. */
const run = z.object({
  sectionId: z.string(),
  from: z.string(),
  to: z.string(),
  propulsion: z.enum(PROPULSIONS),
})
export type Run = z.infer<typeof run>

/** A run that a pilot holds until it is reported at the far end. */
const leg = z.extend(run, {
  /** A round trip is an `out` leg and a `back` leg. Shunting starts and ends at the siding. */
  part: z.enum(['single', 'out', 'back', 'shunt']),
  /** The entry that permitted or recorded it. */
  permission: z.int(),
  /** Its row in the register. Pilots coupled together bring a row each. */
  rows: z.array(z.string()),
  form: z.nullable(formIdSchema),
  serial: z.nullable(z.string()),
  pn: z.nullable(z.string()),
  red: z.boolean(),
  /** As advised for this movement. */
  lastVehicle: z.nullable(name),
  /** The pilot went another way. This stays held until it is cancelled, and is never run (Reading 27). */
  unused: z.optional(z.boolean()),
  /** It was given on a report that has since been struck out (Precaution 7). */
  doNotUse: z.optional(z.boolean()),
})
export type Leg = z.infer<typeof leg>
export type Propulsion = Leg['propulsion']
export const legSchema: z.ZodMiniType<Leg> = leg

/** A leg for which no authority is written. */
export function bareLeg(
  { sectionId, from, to }: Hop,
  part: Leg['part'],
  permission: number,
  row: string,
): Leg {
  const blank = {
    form: null,
    serial: null,
    pn: null,
    red: false,
    propulsion: 'leading',
    lastVehicle: null,
  } as const
  return { sectionId, from, to, part, permission, rows: [row], ...blank }
}

const particulars = z.object({ train: name, engine: name, inCharge: personSchema })
export type Particulars = z.infer<typeof particulars>
export const particularsSchema: z.ZodMiniType<Particulars> = particulars

const phase = z.enum(PILOT_PHASES)
export type Phase = z.infer<typeof phase>

const pilot = z.extend(particulars, {
  /** The number of the entry that first named it. */
  id: z.int(),
  phase,
  /** Where it was last reported, and since when it has been in this phase. */
  at: z.string(),
  since: z.number(),
  /** When it failed, was found short or was left with no crew. Such a report leaves `since` as it was. */
  stoppedAt: z.optional(z.number()),
  /** When its in-charge or engine last changed. */
  changedAt: z.optional(z.number()),
  /** When the siding's memo last changed hands, or else when the register first named the pilot. */
  memoAt: z.optional(z.number()),
  /** A section that it holds by standing where it is, such as the one it came by to a bare stop board. */
  standsIn: z.nullable(z.string()),
  /** The One Pilot Only sections between it and the station, which it holds with or without an authority. */
  keeps: z.array(z.string()),
  /** All that it holds authority for, the next leg first. */
  legs: z.array(leg),
  /** The siding where its work is; the station once it has been there. */
  boundFor: z.string(),
  lastVehicle: z.nullable(name),
  /** The section that it last ran over. Null if nobody has said which end its engine was at. */
  cameBy: z.nullable(run),
  /** The rows that its last arrival was written in. */
  cameOn: z.optional(z.array(z.string())),
  /** False from a coupling or a move without permission until the next permission. */
  formationKnown: z.boolean(),
  /** Whether it had a brake van when it last pushed. That outlasts any doubt about which end the engine is at. */
  pushesAs: z.enum(PROPULSIONS),
  /** The Sr.DOM's order on which it is pushing, if it has one. */
  exceptionalOrder: z.string(),
  /** Shared by pilots that hold a section together on purpose, such as an engine and the pilot it assists. */
  party: z.int(),
  /** The caution order that it carries, and whether the line's cautions have changed since. */
  cautionOrder: z.nullable(z.object({ number: z.string(), entry: z.int() })),
  cautionOutdated: z.boolean(),
  /** The serial number of its authority from the station, by which its in-charge's device knows it too. */
  trip: z.nullable(z.string()),
  /** From its in-charge's device, waiting for the SM to confirm it. */
  endorsement: z.nullable(z.object({ entry: z.int(), name, home: homeSchema })),
  reception: z.nullable(z.object({ line: name, entry: z.int() })),
  holdsSidingMemo: z.boolean(),
  withoutAuthority: z.boolean(),
  /** Left in the siding with no crew. */
  stabled: z.boolean(),
  /** Where it failed, in the reporter's words. */
  failedAt: z.nullable(z.string()),
  /** Where it arrived incomplete or with another last vehicle. */
  doubtAt: z.nullable(z.string()),
})
export type Pilot = z.infer<typeof pilot>
export const pilotSchema: z.ZodMiniType<Pilot> = pilot

/** A pilot that the register does not know yet. */
export function newPilot(id: number, { train, engine, inCharge }: Particulars, at: PlaceId): Pilot {
  return {
    id,
    train,
    engine,
    inCharge,
    phase: 'atStation',
    at,
    since: 0,
    standsIn: null,
    keeps: [],
    legs: [],
    cameBy: null,
    formationKnown: true,
    pushesAs: 'pushing',
    exceptionalOrder: '',
    boundFor: at,
    lastVehicle: null,
    party: id,
    cautionOrder: null,
    cautionOutdated: false,
    trip: null,
    endorsement: null,
    reception: null,
    holdsSidingMemo: false,
    withoutAuthority: false,
    stabled: false,
    failedAt: null,
    doubtAt: null,
  }
}

export const particularsOf = ({ train, engine, inCharge }: Particulars): Particulars => ({
  train,
  engine,
  inCharge,
})

/** As staff speak of it: "BOXN/E 31402". */
export const pilotName = ({ train, engine }: Pick<Particulars, 'train' | 'engine'>): string =>
  `${train} ${engine}`

/** The One Pilot Only sections between a place and the station. */
export const keptFrom = (setup: Setup, place: PlaceId): string[] =>
  isPlace(setup, place)
    ? sectionsTo(setup, place).flatMap(({ id, system }) => (system === 'one-pilot' ? id : []))
    : []
