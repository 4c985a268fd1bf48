import * as z from 'zod/mini'
import type { Position } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import { isSameLine, runningLineSchema, type RunningLine } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'

/** A train whose push-back was refused or given up. As far as the station knows, it is still on the line (Reading 28). */
const standingTrain = z.object({
  id: z.int(),
  on: runningLineSchema,
  train: z.string(),
  km: z.nullable(z.string()),
})
export type StandingTrain = z.infer<typeof standingTrain>
export const standingTrainSchema: z.ZodMiniType<StandingTrain> = standingTrain

/** With those that have asked to push back and are waiting. */
export function standingOn({ standingTrains, pushBacks }: Position, line: RunningLine): StandingTrain[] {
  const waiting = pushBacks.flatMap(({ id, phase, request }) => (phase === 'asked' ? { id, ...request } : []))
  return [...waiting, ...standingTrains].filter(({ on }) => isSameLine(on, line))
}

export const standingText = ({ train, km }: StandingTrain): Phrase =>
  phrase('pushBack.standing', { train, place: kmPhrase(km) })
