import * as z from 'zod/mini'
import { speedSchema } from '../../kernel/papers/addressee'
import type { StatePart, Stored } from '../../kernel/position'
import { eachOf } from '../../kernel/position-format'
import { runningLineSchema } from '../../station/block-section'
import { requestSchema } from './request'

const pushBack = z.object({
  id: z.int(),
  phase: z.enum([
    'none',
    'asked',
    'permitted',
    'pickingUp',
    'unpermitted',
    'admitted',
    'incomplete',
    'closed',
  ]),
  request: requestSchema,
  /** The reason in the pack's words. */
  reason: z.string(),
  /** When its latest step happened. */
  since: z.number(),
  gates: z.array(z.object({ gate: z.string(), gateman: z.string(), at: z.number() })),
  parties: z.array(z.object({ partyId: z.int(), warned: z.boolean() })),
  /** Reported spots that its crew says it has not reached. */
  shortOf: z.array(z.object({ reportId: z.int(), km: z.nullable(z.string()) })),
  permission: z.nullable(z.object({ entry: z.int(), at: z.number(), pn: z.string(), speed: speedSchema })),
  /** When its crew was last told to stop. */
  crewTold: z.nullable(z.object({ entry: z.int(), at: z.number() })),
  reception: z.nullable(z.object({ entry: z.int(), line: z.string() })),
})
export type PushBack = z.infer<typeof pushBack>

/** A train whose push-back was refused or given up. As far as the station knows, it is still on the line (Reading 28). */
const standingTrain = z.object({
  id: z.int(),
  on: runningLineSchema,
  train: z.string(),
  km: z.nullable(z.string()),
})
export type StandingTrain = z.infer<typeof standingTrain>

const state = z.object({
  pushBacks: z.array(pushBack),
  standingTrains: z.array(standingTrain),
})
export type PushBackState = z.infer<typeof state>

export const STATE: StatePart<PushBackState> = {
  shape: state.shape,
  empty: { pushBacks: [], standingTrains: [] },
  upcasters: [
    ({ pushBacks, standingTrains = [] }: Stored): Stored => ({
      standingTrains,
      pushBacks: eachOf(pushBacks, (one) => ({ crewTold: null, ...one })),
    }),
  ],
}
