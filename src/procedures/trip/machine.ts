import { machineOf, type Machine } from '../../kernel/machine'
import { refuse } from '../../kernel/refusal'
import { judge, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { TRIP_RULES, type TripCommand } from './commands'
import type { TripFact } from './facts'
import { postPermits } from './permission'
import type { Working } from './state'
import { forgetStation } from './take'
import { isUnderFailure, nextStage } from './working'

const atRest = [{ guard: 'stillToReport', target: 'arrived' }, 'standing'] as const
const closing = { tripClosed: 'closed' } as const
const cutOff = { ...closing, tripCutOff: [{ guard: 'holdsWayBack', target: 'standing' }, 'waiting'] } as const
const throughout = ['noteSecuring', 'amendTrip', 'closeTrip'] as const
const whileAtRest = ['noteNoCommunication', ...throughout] as const
const unpermitted = [atRest[0], { guard: 'stillAsking', target: 'asking' }, 'standing'] as const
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
    stillAsking: ({ request }) => request !== null,
    stillPermitted: (working) =>
      working.at === STATION || working.authority !== null || (isUnderFailure(working) && !working.trip.red),
    stillShunting: ({ shunting }) => shunting,
    stillToReport: ({ cameBy }) => cameBy?.reported === true,
  },
  states: {
    none: between,
    ready: {
      takes: ['leave', 'noteMemo', 'rewriteAuthority', 'giveUpMove', ...throughout],
      on: {
        ...closing,
        tripLeft: 'running',
        tripWithdrawn: 'standing',
        tripAmended: [{ guard: 'stillPermitted', target: 'ready' }, ...unpermitted],
      },
    },
    running: {
      takes: ['noteMemo', 'reach', 'giveUpMove', ...throughout],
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
    arrived: {
      takes: ['reportArrival', ...whileAtRest],
      on: { ...cutOff, tripReported: 'standing', tripAmended: atRest },
    },
    incomplete: {
      takes: ['noteLineExamined', ...throughout],
      on: { ...closing, tripLineExamined: 'standing' },
    },
    standing: {
      takes: [
        'askToMove',
        'agreeToCancel',
        'enterShuntingPn',
        'noteEngine',
        'leave',
        'noteMemo',
        ...whileAtRest,
      ],
      on: {
        ...cutOff,
        tripLeft: 'running',
        tripAsked: 'asking',
        tripShuntingBegan: 'shunting',
        tripAmended: atRest,
      },
    },
    asking: {
      takes: ['enterPermission', 'dropAsking', 'agreeToCancel', ...whileAtRest],
      on: {
        ...cutOff,
        tripPermitted: 'ready',
        tripAskingDropped: 'standing',
        tripPermissionCancelled: 'standing',
        tripAmended: unpermitted,
      },
    },
    shunting: {
      takes: ['reportShuntingOver', ...whileAtRest],
      on: { ...cutOff, tripShuntingEnded: 'standing' },
    },
    waiting: {
      takes: ['takeWrittenAuthority', 'noteInTouch', ...throughout],
      on: {
        ...closing,
        tripHandedAuthority: 'ready',
        tripAmended: [{ guard: 'holdsWayBack', target: 'standing' }, 'waiting'],
        tripInTouch: [{ guard: 'stillShunting', target: 'shunting' }, ...atRest],
      },
    },
    home: { takes: ['reportArrival', ...throughout], on: { ...closing, tripReported: 'closed' } },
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
    phase === 'asking' && working?.request && postPermits(working, working.request.to)
      ? refuse(phrase('trip.turn.asking.post'), ['XVII.II.iv'])
      : refuse(phrase(`trip.turn.${phase}`), phase === 'waiting' ? ['XVII.B.6.ii'] : ['XVII.B.4.iii']),
  )
}
