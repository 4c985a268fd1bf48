import type { Entered, Evolve } from '../../kernel/effects'
import { advance } from '../../kernel/matters'
import type { SignalFact } from './facts'
import { signalMachine } from './machine'
import { findSignal, UNOPENED } from './signal'
import type { Signal, SignalsState } from './state'

const amend =
  <Of extends SignalFact>(changes?: (entered: Entered<Of>, signal: Signal) => Partial<Signal>) =>
  (entered: Entered<Of>): SignalsState => {
    const { position, fact } = entered
    const signal = findSignal(position, fact.signalId) ?? UNOPENED
    return {
      signals: advance(signalMachine, position.signals, { ...signal, ...changes?.(entered, signal) }, fact),
    }
  }

export const EVOLVE: Evolve<SignalFact> = {
  signalPutBack: amend(
    ({ fact: { signalId: id, train, signals, holdsAuthority, state }, happenedAt: since }) => {
      const moving = state === 'approaching'
      return { id, train, signals, holdsAuthority, moving, mustAcknowledge: !moving, since }
    },
  ),
  signalTrainAtAStand: amend(() => ({ moving: false })),
  signalAdvised: amend(({ fact, number }) => ({ advice: { by: fact.by, entry: number } })),
  signalAcknowledged: amend(() => ({ acknowledged: true })),
  signalAuthorityWithdrawn: amend(() => ({ holdsAuthority: false })),
  signalAvertingExplained: amend(({ fact }, signal) => ({
    explained: true,
    train: fact.train,
    holdsAuthority: signal.holdsAuthority || fact.holdsAuthority,
  })),
  signalRouteAltered: amend(),
  signalAccidentAverted: amend(),
  signalTakenOffAgain: amend(),
}
