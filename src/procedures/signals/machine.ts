import { setup, type AnyStateMachine } from 'xstate'
import type { Recorded } from '../../kernel/facts'
import { ask, commandsOf, guardsOf, machineTypes } from '../../kernel/machine'
import { advance, checkSwitchedOn, notOpen, refused } from '../../kernel/matters'
import type { Position } from '../../kernel/position'
import { refuse, ruleFor, type Case, type Decision } from '../../kernel/rule'
import { packFor } from '../../rulebook/packs'
import { SIGNAL_RULES, type SignalCommand } from './commands'
import type { SignalFact } from './facts'
import { outstandingOn, stateOfSignal, type Signal } from './signal'

const commands = commandsOf(SIGNAL_RULES)
const withTheCrew = commands('adviseLocoPilot', 'recordAcknowledgement', 'withdrawAuthority')
const withTheRoute = {
  ...commands('alterRoute', 'avertAccident', 'takeSignalOffAgain'),
  signalRouteAltered: 'closed',
  signalAccidentAverted: 'averted',
  signalTakenOffAgain: 'closed',
}

/** A signal put back. Its route is held in `approaching` and `standing`. */
export const signalMachine: AnyStateMachine = setup({
  types: machineTypes<Signal>(),
  guards: guardsOf<Signal>(SIGNAL_RULES, {
    moving: ({ context }) => context.moving,
    routeReleased: ({ context }) => outstandingOn(context).length === 0,
    allDone: ({ context }) => outstandingOn({ ...context, phase: 'averted' }).length === 0,
  }),
  actions: { record: () => undefined },
}).createMachine({
  id: 'signal',
  initial: 'none',
  context: ({ input }) => input,
  states: {
    none: {
      on: {
        ...commands('putSignalBack', 'avertAtOnce'),
        signalPutBack: [{ guard: 'moving', target: 'approaching' }, 'standing'],
      },
    },
    approaching: {
      on: { ...commands('reportAtAStand'), ...withTheCrew, ...withTheRoute, signalTrainAtAStand: 'standing' },
    },
    standing: { always: { guard: 'routeReleased', target: 'free' }, on: { ...withTheCrew, ...withTheRoute } },
    free: { on: { ...withTheCrew, ...withTheRoute } },
    averted: {
      always: { guard: 'allDone', target: 'closed' },
      on: { ...commands('reportAtAStand', 'explainAverting'), ...withTheCrew },
    },
    closed: {},
  },
})

const UNOPENED: Signal = {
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

export function decideForSignal(given: Case<SignalCommand>): Decision {
  const { position, command } = given
  const off = checkSwitchedOn(position, 'signals')
  const signal = 'signalId' in command ? findSignal(position, command.signalId) : UNOPENED
  if (off || !signal) return refused(off ?? notOpen())
  const subject = { ...given, signal, pack: packFor(position.setup, 'signals') }
  const standing = { machine: signalMachine, phase: signal.phase, context: signal }
  return ask(standing, ruleFor(SIGNAL_RULES, subject), subject, () => refuse(stateOfSignal(signal), []))
}

function amended(signal: Signal, { fact, number, happenedAt }: Recorded<SignalFact>): Signal {
  switch (fact.type) {
    case 'signalPutBack': {
      const { signalId: id, train, signals, holdsAuthority } = fact
      const moving = fact.state === 'approaching'
      return {
        ...signal,
        id,
        train,
        signals,
        holdsAuthority,
        moving,
        mustAcknowledge: !moving,
        since: happenedAt,
      }
    }
    case 'signalTrainAtAStand':
      return { ...signal, moving: false }
    case 'signalAdvised':
      return { ...signal, advice: { by: fact.by, entry: number } }
    case 'signalAcknowledged':
      return { ...signal, acknowledged: true }
    case 'signalAuthorityWithdrawn':
      return { ...signal, holdsAuthority: false }
    case 'signalAvertingExplained':
      return {
        ...signal,
        explained: true,
        train: fact.train,
        holdsAuthority: signal.holdsAuthority || fact.holdsAuthority,
      }
    default:
      return signal
  }
}

export function applyToSignals(position: Position, entry: Recorded<SignalFact>): Position {
  const signal = amended(findSignal(position, entry.fact.signalId) ?? UNOPENED, entry)
  return { ...position, signals: advance(signalMachine, position.signals, signal, entry) }
}
