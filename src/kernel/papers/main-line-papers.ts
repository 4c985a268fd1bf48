import * as z from 'zod/mini'
import { RUNS } from '../../procedures/track/report'
import { dutySchema } from '../../rulebook/schema'
import { runningLineSchema } from '../../station/block-section'
import { ADDRESSEE, speedSchema } from './addressee'

/** Whose rule the paper was issued under. */
const follows = z.object({ clause: z.string(), source: z.string() })
export type Follows = z.infer<typeof follows>
export const followsSchema: z.ZodMiniType<Follows> = follows

const mainLine = z.object({ ...ADDRESSEE, follows })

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

/** A piece of the strip: a dead stop, or a speed from this kilometre on. Null is the normal speed. */
const stripPart = z.object({
  km: z.nullable(z.number()),
  /** In place of `km`, where that is only the end of a kilometre given by masts. */
  place: z.optional(z.string()),
  speed: z.nullable(z.union([z.int(), z.enum(['stop', 'cautious', 'advised'])])),
})
export type StripPart = z.infer<typeof stripPart>

const trackOrder = z.extend(mainLine, {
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

const pushBackOrder = z.extend(mainLine, {
  kind: z.literal('push-back-order'),
  /** Null for a permission that is only spoken. */
  number: z.nullable(z.string()),
  /** Whom a spoken permission is read out to. */
  spokenTo: z.nullable(z.string()),
  permission: z.string(),
  reason: z.string(),
  speed: speedSchema,
  speedBecause: z.string(),
  lookout: z.enum(['guard', 'alp']),
  pn: z.string(),
  pnFrom: z.string(),
  gates: z.array(z.string()),
  notReached: z.array(z.string()),
  spots: z.array(spot),
  duties: z.array(dutySchema),
  reception: z.string(),
})
export type PushBackOrder = z.infer<typeof pushBackOrder>

const signalMemo = z.extend(mainLine, {
  kind: z.literal('signal-memo'),
  signals: z.string(),
  advice: z.string(),
  handBackAuthority: z.boolean(),
})
export type SignalMemo = z.infer<typeof signalMemo>

const speedOrder = z.extend(mainLine, {
  kind: z.literal('speed-caution-order'),
  number: z.string(),
  place: z.string(),
  speedKmph: speedSchema,
  reason: z.string(),
  note: z.string(),
})
export type SpeedOrder = z.infer<typeof speedOrder>

const mainLinePaper = z.discriminatedUnion('kind', [trackOrder, pushBackOrder, signalMemo, speedOrder])
export type MainLinePaper = z.infer<typeof mainLinePaper>
export const mainLinePaperSchema: z.ZodMiniType<MainLinePaper> = mainLinePaper
