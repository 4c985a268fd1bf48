import * as z from 'zod/mini'
import { phrase, say, t, type Phrase } from '../../messages/phrase'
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
export const speedText = (speed: Speed): string => say(speedPhrase(speed))

/** One speed, or both where it is not yet known which end the engine will be at. */
export const topSpeedText = ({ speed, leadingKmph }: { speed: Speed; leadingKmph?: number }): string =>
  leadingKmph === undefined
    ? speedText(speed)
    : t('paper.eitherSpeed', { leading: leadingKmph, pushing: speedPhrase(speed) })
