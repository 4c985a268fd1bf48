import * as z from 'zod/mini'
import { ADDRESSEE, followsSchema } from '../../../kernel/papers/addressee'
import { runningLineSchema } from '../../../station/block-section'
import { RUNS } from '../report'

/** One reported place, worked out for one direction. Kilometres are in the order that the train meets them. */
const spot = z.object({
  km: z.string(),
  reason: z.string(),
  cautious: z.boolean(),
  entryKmph: z.nullable(z.int()),
  fromKm: z.number(),
  stopKm: z.nullable(z.number()),
  toKm: z.number(),
  overKmph: z.nullable(z.int()),
  orders: z.array(z.string()),
})
export type Spot = z.infer<typeof spot>
export const spotSchema: z.ZodMiniType<Spot> = spot

/** A piece of the strip: a dead stop, or a speed from this kilometre on. Null is the normal speed. */
const stripPart = z.object({
  km: z.nullable(z.number()),
  /** In place of `km`, where that is only the end of a kilometre given by masts. */
  place: z.optional(z.string()),
  speed: z.nullable(z.union([z.int(), z.enum(['stop', 'cautious', 'advised'])])),
})
export type StripPart = z.infer<typeof stripPart>

const trackOrder = z.object({
  ...ADDRESSEE,
  follows: followsSchema,
  kind: z.literal('track-caution-order'),
  number: z.string(),
  on: runningLineSchema,
  line: z.string(),
  from: z.string(),
  to: z.string(),
  run: z.enum(RUNS),
  spots: z.array(spot),
  strip: z.array(stripPart),
  /** Trains that may be standing on the line. */
  standing: z.optional(z.array(z.string())),
})
export type TrackOrder = z.infer<typeof trackOrder>

export const trackOrderSchema: z.ZodMiniType<TrackOrder> = trackOrder
