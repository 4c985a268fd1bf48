import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { storedName } from '../../station/stored'

export const LOADS = ['empty', 'loaded', 'mixed'] as const
const load = z.enum(LOADS)
export type Load = z.infer<typeof load>
export const loadSchema: z.ZodMiniType<Load> = load

const particulars = z.object({
  name: storedName,
  wagonType: storedName,
  count: z.int().check(z.positive()),
  load,
  commodity: storedName,
  /** Empty unless the number of every wagon is known. */
  wagons: z.array(z.string()),
  /** By a wagon's number: what else its list said, such as its owner, type and weights. */
  details: z.optional(z.record(z.string(), z.string())),
  sick: z.boolean(),
})
export type RakeParticulars = z.infer<typeof particulars>
export const particularsSchema: z.ZodMiniType<RakeParticulars> = particulars

/** Null until it is reported. */
const time = z.nullable(z.number())

/** A pilot that left the rake's place with wagons, and did not say which. */
const doubt = z.object({
  pilotId: z.int(),
  pilot: z.string(),
  leftAt: time,
  /** Where and when that pilot's load was put down. */
  reached: z.nullable(z.object({ place: z.string(), at: time })),
})
export type Doubt = z.infer<typeof doubt>

/** It is flat, so that a correction reaches one value without touching the rest. */
const rake = z.extend(particulars, {
  id: z.int(),
  /** Null on the move. With no pilot either, its place is unknown. */
  at: z.nullable(z.string()),
  since: z.number(),
  /** The pilot that has it, or is to take it. */
  pilotId: z.nullable(z.int()),
  /** The last pilot that had it. */
  pilot: z.string(),
  doubt: z.nullable(doubt),
  arrivedAt: time,
  /** The entry that began its latest stay in a siding. The values below are of that stay. */
  stay: z.nullable(z.int()),
  sidingId: z.string(),
  siding: z.string(),
  freeHours: z.nullable(z.number()),
  placedAt: time,
  releasedAt: time,
  drawnAt: time,
})
export type Rake = z.infer<typeof rake>

const state = z.object({ rakes: z.array(rake) })
export type RakesState = z.infer<typeof state>

export const STATE: StatePart<RakesState> = { shape: state.shape, empty: { rakes: [] } }
