import * as z from 'zod/mini'
import { phrase, sentences, t, type Phrase } from '../../messages/phrase'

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
export const signalSchema: z.ZodMiniType<Signal> = signal

export type Outstanding =
  'reportAtAStand' | 'withdrawAuthority' | 'adviseLocoPilot' | 'recordAcknowledgement' | 'explainAverting'

/** What is still to be done, most urgent first. Before the route is altered, each of these holds it. */
export function outstandingOn(signal: Signal): Outstanding[] {
  const averted = signal.phase === 'averted'
  const unacknowledged = (signal.mustAcknowledge || averted) && !signal.acknowledged
  const steps: (Outstanding | false)[] = [
    signal.moving && !averted && 'reportAtAStand',
    unacknowledged && (signal.advice ? 'recordAcknowledgement' : 'adviseLocoPilot'),
    signal.holdsAuthority && 'withdrawAuthority',
    averted && !signal.explained && 'explainAverting',
  ]
  return steps.filter((step) => step !== false)
}

export const trainOf = ({ train }: Pick<Signal, 'train'>): string => train || t('signal.noTrain')

export const routeOf = ({ phase }: Signal): 'held' | 'free' | 'averted' =>
  phase === 'free' || phase === 'averted' ? phase : 'held'

export function stateOfSignal(signal: Signal): Phrase {
  return sentences(
    phrase(`signal.state.${routeOf(signal)}`),
    ...outstandingOn(signal).map((step) => phrase(`signal.outstanding.${step}`)),
  )
}
