import type { Matter } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { inEnglish, phrase, sentences, type Phrase, type Words } from '../../messages/phrase'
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

export const trainOf = ({ train }: Pick<Signal, 'train'>, words: Words = inEnglish): string =>
  train || words(phrase('signal.noTrain'))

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

export const openSignals = ({ signals }: Position, words: Words): Matter[] =>
  signals.map((signal) =>
    words(phrase('declare.signal', { train: trainOf(signal, words), state: stateOfSignal(signal) })),
  )
