import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'

export const ADVICE_MEANS = ['secured', 'memo'] as const

/** A signal put back, from then until its route is dealt with. */
const signal = z.object({
  id: z.int(),
  phase: z.enum(['none', 'approaching', 'standing', 'free', 'averted', 'closed']),
  train: z.string(),
  signals: z.string(),
  since: z.number(),
  moving: z.boolean(),
  /** Whether the route waits for the Loco Pilot's acknowledgement, as it does for a train that was about to start. */
  mustAcknowledge: z.boolean(),
  advice: z.nullable(z.object({ by: z.enum(ADVICE_MEANS), entry: z.int() })),
  acknowledged: z.boolean(),
  holdsAuthority: z.boolean(),
  explained: z.boolean(),
})
export type Signal = z.infer<typeof signal>

const state = z.object({
  signals: z.array(signal),
})
export type SignalsState = z.infer<typeof state>

export const STATE: StatePart<SignalsState> = {
  shape: state.shape,
  empty: { signals: [] },
}
