import * as z from 'zod/mini'
import { phrase, type Phrase } from '../../messages/phrase'
import { sourceOf } from '../../rulebook/cite'
import type { ClausePack } from '../../rulebook/schema'
import type { Instant } from '../../station/time'
import type { Position } from '../position'

export const ADDRESSEE: {
  station: z.ZodMiniString
  train: z.ZodMiniString
  engine: z.ZodMiniString
  at: z.ZodMiniNumber
} = {
  station: z.string(),
  train: z.string(),
  engine: z.string(),
  at: z.number(),
}
export type Addressee = z.infer<z.ZodMiniObject<typeof ADDRESSEE>>

/** Memos were once issued without a number, and those stay as they were printed. */
export const MEMO_SERIAL: { memoSerial: z.ZodMiniOptional<z.ZodMiniString> } = {
  memoSerial: z.optional(z.string()),
}

export function addresseeOf(
  { setup }: Position,
  { train, engine }: Pick<Addressee, 'train' | 'engine'>,
  at: Instant,
): Addressee {
  return { station: setup.name, train, engine, at }
}

export type Speed = number | 'walking'
export const speedSchema: z.ZodMiniType<Speed> = z.union([z.int(), z.literal('walking')])

export const speedPhrase = (speed: Speed): Phrase =>
  speed === 'walking' ? phrase('paper.walkingLower') : phrase('paper.speed', { speed })

/** One speed, or both where it is not yet known which end the engine will be at. */
export const topSpeedPhrase = ({ speed, leadingKmph }: { speed: Speed; leadingKmph?: number }): Phrase =>
  leadingKmph === undefined
    ? speedPhrase(speed)
    : phrase('paper.eitherSpeed', { leading: leadingKmph, pushing: speedPhrase(speed) })

/** Whose rule the paper was issued under. */
const follows = z.object({ clause: z.string(), source: z.string() })
export type Follows = z.infer<typeof follows>
export const followsSchema: z.ZodMiniType<Follows> = follows

export const followed = (clause: string, pack: ClausePack): Follows => ({ clause, source: sourceOf(pack) })

export const cautionOrderTitle = ({ number }: { number: string }): Phrase =>
  phrase('paper.name.caution-order', { number })

export const memoTitle = (name: Phrase, { memoSerial }: { memoSerial?: string }): Phrase =>
  memoSerial ? phrase('joined', { before: name, after: memoSerial }) : name
