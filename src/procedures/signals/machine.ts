import { machineOf, type Machine } from '../../kernel/machine'
import { checkSwitchedOn, notOpen } from '../../kernel/matters'
import { refuse } from '../../kernel/refusal'
import { refused, type Case, type Decision } from '../../kernel/rule'
import { packFor } from '../../rulebook/packs'
import { SIGNAL_RULES, type SignalCommand } from './commands'
import type { SignalFact } from './facts'
import { SIGNAL_PACKS } from './pack'
import { findSignal, outstandingOn, stateOfSignal, UNOPENED } from './signal'
import type { Signal } from './state'

const withTheCrew = ['adviseLocoPilot', 'recordAcknowledgement', 'withdrawAuthority'] as const
const withTheRoute = ['alterRoute', 'avertAccident', 'takeSignalOffAgain'] as const
const routeDealtWith = {
  signalRouteAltered: 'closed',
  signalAccidentAverted: 'averted',
  signalTakenOffAgain: 'closed',
} as const

/** A signal put back. Its route is held in `approaching` and `standing`. */
export const signalMachine: Machine<Signal['phase'], Signal, SignalFact, SignalCommand['type']> = machineOf({
  id: 'signal',
  initial: 'none',
  rules: SIGNAL_RULES,
  guards: {
    moving: ({ moving }) => moving,
    routeReleased: (signal) => outstandingOn(signal).length === 0,
    allDone: (signal) => outstandingOn({ ...signal, phase: 'averted' }).length === 0,
  },
  states: {
    none: {
      takes: ['putSignalBack', 'avertAtOnce'],
      on: { signalPutBack: [{ guard: 'moving', target: 'approaching' }, 'standing'] },
    },
    approaching: {
      takes: ['reportAtAStand', ...withTheCrew, ...withTheRoute],
      on: { ...routeDealtWith, signalTrainAtAStand: 'standing' },
    },
    standing: {
      takes: [...withTheCrew, ...withTheRoute],
      on: routeDealtWith,
      always: [{ guard: 'routeReleased', target: 'free' }],
    },
    free: { takes: [...withTheCrew, ...withTheRoute], on: routeDealtWith },
    averted: {
      takes: ['reportAtAStand', 'explainAverting', ...withTheCrew],
      always: [{ guard: 'allDone', target: 'closed' }],
    },
    closed: {},
  },
})

export function decideForSignal(given: Case<SignalCommand>): Decision {
  const { position, command } = given
  const off = checkSwitchedOn(position, SIGNAL_PACKS)
  const signal = 'signalId' in command ? findSignal(position, command.signalId) : UNOPENED
  if (off || !signal) return refused(off ?? notOpen())
  const subject = { ...given, signal, pack: packFor(position.setup, SIGNAL_PACKS) }
  return signalMachine.ask(signal.phase, subject, () => refuse(stateOfSignal(signal), []))
}
