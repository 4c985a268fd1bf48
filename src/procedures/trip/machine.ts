import { machineOf, type Machine } from '../../kernel/machine'
import { refuse } from '../../kernel/refusal'
import { judge, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { TRIP_RULES, type TripCommand } from './commands'
import type { TripFact } from './facts'
import type { Working } from './state'
import { forgetStation } from './take'
import { nextStage } from './working'

const atRest = [{ guard: 'stillToReport', target: 'arrived' }, 'standing'] as const
const closing = { tripClosed: 'closed' } as const
const cutOff = { ...closing, tripCutOff: [{ guard: 'holdsWayBack', target: 'standing' }, 'waiting'] } as const
const whileAtRest = ['noteNoCommunication', 'closeTrip'] as const
const between = { takes: ['takeTrip'], on: { tripTaken: 'ready' } } as const

type AboutATrip = Exclude<TripCommand['type'], 'forgetStation'>

/** A trip on the in-charge's device. It keeps the in-charge to the rules; the station's tablet still judges each section. */
export const tripMachine: Machine<Working['phase'], Working, TripFact, AboutATrip> = machineOf({
  id: 'trip',
  initial: 'none',
  rules: TRIP_RULES,
  guards: {
    atStation: ({ at }) => at === STATION,
    short: (_, fact) => 'complete' in fact && !fact.complete,
    holdsWayBack: (working) => !working.shunting && nextStage(working) !== undefined,
    stillShunting: ({ shunting }) => shunting,
    stillToReport: ({ cameBy }) => cameBy?.reported === true,
  },
  states: {
    none: between,
    ready: {
      takes: ['leave', 'noteMemo', 'giveUpMove', 'closeTrip'],
      on: { ...closing, tripLeft: 'running', tripWithdrawn: 'standing' },
    },
    running: {
      takes: ['noteMemo', 'reach', 'giveUpMove', 'closeTrip'],
      on: {
        ...closing,
        tripArrived: [
          { guard: 'atStation', target: 'home' },
          { guard: 'short', target: 'incomplete' },
          ...atRest,
        ],
        tripTurnedBack: 'standing',
      },
    },
    arrived: { takes: ['reportArrival', ...whileAtRest], on: { ...cutOff, tripReported: 'standing' } },
    incomplete: {
      takes: ['noteLineExamined', 'closeTrip'],
      on: { ...closing, tripLineExamined: 'standing' },
    },
    standing: {
      takes: ['askToMove', 'enterShuntingPn', 'noteEngine', 'leave', 'noteMemo', ...whileAtRest],
      on: { ...cutOff, tripLeft: 'running', tripAsked: 'asking', tripShuntingBegan: 'shunting' },
    },
    asking: {
      takes: ['enterPermission', 'dropAsking', ...whileAtRest],
      on: { ...cutOff, tripPermitted: 'ready', tripAskingDropped: 'standing' },
    },
    shunting: {
      takes: ['reportShuntingOver', ...whileAtRest],
      on: { ...cutOff, tripShuntingEnded: 'standing' },
    },
    waiting: {
      takes: ['takeWrittenAuthority', 'noteInTouch', 'closeTrip'],
      on: {
        ...closing,
        tripHandedAuthority: 'ready',
        tripInTouch: [{ guard: 'stillShunting', target: 'shunting' }, ...atRest],
      },
    },
    home: { takes: ['reportArrival', 'closeTrip'], on: { ...closing, tripReported: 'closed' } },
    closed: between,
  },
})

export function decideForTrip(given: Case<TripCommand>): Decision {
  const {
    position: { working },
    command,
  } = given
  if (command.type === 'forgetStation') return judge(forgetStation, { ...given, command })
  const phase = working?.phase ?? 'none'
  const subject = { ...given, command, working }
  return tripMachine.ask(phase, subject, () =>
    refuse(phrase(`trip.turn.${phase}`), phase === 'waiting' ? ['XVII.B.6.ii'] : ['XVII.B.4.iii']),
  )
}
