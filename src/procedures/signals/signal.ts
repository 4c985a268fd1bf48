import type { Matter } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { phrase, sentences, t, type Phrase } from '../../messages/phrase'
import type { Signal } from './state'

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

export const UNOPENED: Signal = {
  id: 0,
  phase: 'none',
  train: '',
  signals: '',
  since: 0,
  moving: false,
  mustAcknowledge: false,
  advice: null,
  acknowledged: false,
  holdsAuthority: false,
  explained: false,
}

export const findSignal = ({ signals }: Position, id: number): Signal | undefined =>
  signals.find((signal) => signal.id === id)

export const openSignals = ({ signals }: Position): Matter[] =>
  signals.map((signal) => t('declare.signal', { train: trainOf(signal), state: stateOfSignal(signal) }))
