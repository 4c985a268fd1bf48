import * as z from 'zod/mini'
import { keySchema } from '../exchange/key-schema'
import { DEVICE_ROLES } from '../exchange/payloads'
import { EMPTY_SETUP, personSchema, setupSchema } from '../station/setup'
import type { ProcedureName, Procedures } from './registry'

const jump = z.object({ from: z.number(), to: z.number() })
export type ClockJump = z.infer<typeof jump>
export const clockJumpSchema: z.ZodMiniType<ClockJump> = jump

const damage = z.object({ kind: z.enum(['changed', 'removed', 'added', 'moved']), entry: z.int() })
export type Damage = z.infer<typeof damage>
export const damageSchema: z.ZodMiniType<Damage> = damage

const serials = z.object({
  series: z.string(),
  authorities: z.int(),
  /** Absent until the series has had one. */
  memos: z.optional(z.int()),
  /** By year. */
  cautionOrders: z.record(z.string(), z.int()),
})
export type Serials = z.infer<typeof serials>
export const serialsSchema: z.ZodMiniType<Serials> = serials
/** The series of a station's first tablet. */
export const FIRST_SERIES = 'A'

/** What these books are, when they are kept at a siding and not at the station. */
const device = z.object({
  role: z.enum(DEVICE_ROLES),
  practice: z.boolean(),
  person: personSchema,
  since: z.number(),
  /** Of the last code scanned. */
  station: z.nullable(z.object({ name: z.string(), key: keySchema })),
})
export type Device = z.infer<typeof device>

/** What any books have, whatever their procedures: whose they are, who keeps them, and how far their numbers have run. */
const common = z.object({
  /** How many entries it sums up. */
  entries: z.int(),
  setup: setupSchema,
  duty: z.object({ sm: z.nullable(personSchema), since: z.number(), firstEntry: z.int() }),
  /** Null at a station. */
  device: z.nullable(device),
  custody: z.object({
    key: z.nullable(z.string()),
    /** Already on record, so that it is not recorded at every check. */
    damage: z.array(damage),
    /** When the books were last taken up from a backup, or rebuilt over damage. They may lack moves before this. */
    inDoubtAt: z.nullable(z.number()),
    retiredAt: z.nullable(z.number()),
  }),
  pns: z.object({
    sheet: z.nullable(z.string()),
    lastGiven: z.nullable(z.string()),
    lastGivenAt: z.number(),
    lastReceived: z.array(z.object({ from: z.string(), pn: z.string() })),
  }),
  serials,
  /** When the last entry was recorded, and the latest jump between two entries. */
  clock: z.object({ lastAt: z.nullable(z.number()), jump: z.nullable(jump) }),
})
type Common = z.infer<typeof common>

export const COMMON_STATE: StatePart<Common> = {
  shape: common.shape,
  empty: {
    entries: 0,
    setup: EMPTY_SETUP,
    duty: { sm: null, since: 0, firstEntry: 1 },
    device: null,
    custody: { key: null, damage: [], inDoubtAt: null, retiredAt: null },
    pns: { sheet: null, lastGiven: null, lastGivenAt: 0, lastReceived: [] },
    serials: { series: FIRST_SERIES, authorities: 0, cautionOrders: {} },
    clock: { lastAt: null, jump: null },
  },
}

/** A stored position of an earlier version, or part of one. */
export type Stored = Record<string, unknown>

/** One procedure's keys in the position. */
export interface StatePart<State> {
  shape: { [Key in keyof State]: z.ZodMiniType<State[Key]> }
  empty: State
  /**
   * One for each version after the first, oldest first. Each gives its keys from the position that the version before
   * stored. Null is a version that only adds a kind of entry, which earlier apps must not write after.
   */
  upcasters?: readonly (((stored: Stored) => Stored) | null)[]
}

/** For a procedure that only writes in the books. */
export const NO_STATE: StatePart<object> = { shape: {}, empty: {} }

type AllOf<Each> = (Each extends unknown ? (each: Each) => void : never) extends (all: infer All) => void
  ? All
  : never

/** The present position: all that a decision needs, at a size that does not grow with the journal. */
export type Position = Common &
  AllOf<{ [Name in ProcedureName]: { state: Procedures[Name]['state'] } }[ProcedureName]>['state']

/** The number that the first fact of a decision will get. Open matters and permissions are known by it. */
export const nextEntry = ({ entries }: Position): number => entries + 1
