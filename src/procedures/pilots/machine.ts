import { machineOf, type Machine } from '../../kernel/machine'
import { STATION } from '../../station/lines'
import { PILOT_RULES, type PilotCommand } from './commands'
import type { PilotFact } from './facts'
import { nextLeg } from './legs'
import type { Phase, Pilot } from './pilot'

const whileOut = [
  'recordMove',
  'cancelUnused',
  'relieveInCharge',
  'changeEngine',
  'noteSidingMemo',
  'reissueCautionOrder',
] as const
const comingIn = ['receivePilot', 'arrive'] as const

/** The station is not always told that a pilot has left, so these can come in any state that holds a leg. */
const reportsFromTheLine = {
  pilotArrived: 'reported',
  lastVehicleDiffered: 'lastVehicleInDoubt',
  arrivedIncomplete: 'incomplete',
} as const

/** One pilot, from its first permission until it is home. */
export const pilotMachine: Machine<Phase, Pilot, PilotFact, PilotCommand['type']> = machineOf({
  id: 'pilot',
  initial: 'atStation',
  rules: PILOT_RULES,
  guards: {
    foundStanding: (_, fact) => fact.type === 'moveRecorded' && fact.to === null,
    home: ({ at }) => at === STATION,
    holdsNoWayOn: (pilot) => (nextLeg(pilot)?.part ?? 'back') === 'back',
    // With no paper to take back, a move already recorded cannot be cancelled.
    movesWithoutPaper: (pilot) => !nextLeg(pilot)?.form,
    inDoubt: ({ doubtAt }) => doubtAt !== null,
  },
  passing: {
    reported: [
      { guard: 'home', target: 'atStation' },
      { guard: 'holdsNoWayOn', target: 'standing' },
      { guard: 'movesWithoutPaper', target: 'running' },
      'authorised',
    ],
    takenBack: [{ guard: 'inDoubt', target: 'incomplete' }, 'running'],
  },
  states: {
    atStation: {
      takes: ['sendPilot', 'sendAssistance', 'recordMove'],
      on: {
        pilotPermitted: 'authorised',
        assistanceSent: 'authorised',
        moveRecorded: [{ guard: 'foundStanding', target: 'standing' }, 'running'],
        engineLeft: 'standing',
        arrivalTakenBack: 'takenBack',
      },
    },
    authorised: {
      takes: [
        ...whileOut,
        ...comingIn,
        'depart',
        'cancelAuthority',
        'permitMove',
        'reportFailed',
        'couplePilots',
      ],
      on: {
        ...reportsFromTheLine,
        pilotLeft: 'running',
        moveRecorded: 'running',
        authorityCancelled: 'reported',
        pilotFailed: 'failed',
        arrivalTakenBack: 'takenBack',
      },
    },
    running: {
      takes: [...whileOut, ...comingIn, 'permitMove', 'turnBack', 'reportFailed', 'couplePilots'],
      on: { ...reportsFromTheLine, pilotTurnedBack: 'reported', pilotFailed: 'failed' },
    },
    standing: {
      takes: [
        ...whileOut,
        ...comingIn,
        'permitMove',
        'depart',
        'beginShunting',
        'reportFailed',
        'sendAssistance',
        'leaveEngine',
        'couplePilots',
      ],
      on: {
        ...reportsFromTheLine,
        pilotPermitted: 'authorised',
        assistanceSent: 'authorised',
        pilotLeft: 'running',
        moveRecorded: 'running',
        shuntingBegan: 'shunting',
        pilotFailed: 'failed',
        pilotsCoupled: 'reported',
        arrivalTakenBack: 'takenBack',
      },
    },
    shunting: {
      takes: [...whileOut, ...comingIn, 'endShunting', 'permitMove'],
      on: { ...reportsFromTheLine, shuntingEnded: 'reported', moveRecorded: 'running' },
    },
    failed: {
      takes: [...whileOut, ...comingIn, 'turnBack', 'couplePilots'],
      on: { ...reportsFromTheLine, pilotTurnedBack: 'reported' },
    },
    lastVehicleInDoubt: {
      takes: [...whileOut, 'correctAdvice', 'arrive'],
      on: { adviceCorrected: 'running', arrivedIncomplete: 'incomplete' },
    },
    incomplete: { takes: [...whileOut, 'reportLineExamined'], on: { lineExamined: 'reported' } },
  },
})
