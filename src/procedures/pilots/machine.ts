import { assign, setup, type AnyStateMachine } from 'xstate'
import type { Recorded } from '../../kernel/facts'
import { commandsOf, guardsOf, machineTypes } from '../../kernel/machine'
import { STATION } from '../../station/lines'
import { amend } from './amend'
import { PILOT_RULES } from './commands'
import type { PilotFact } from './facts'
import { nextLeg } from './legs'
import type { Pilot } from './pilot'

interface PilotContext {
  pilot: Pilot
}

const commands = commandsOf(PILOT_RULES)

const WHILE_OUT = commands(
  'recordMove',
  'cancelUnused',
  'relieveInCharge',
  'changeEngine',
  'noteSidingMemo',
  'reissueCautionOrder',
)

/** An entry amends the pilot, and moves it to the target if there is one. */
const entry = (target?: string): { target?: string; actions: 'amend' } => ({ target, actions: 'amend' })

/** The station is not always told that a pilot has left, so these can come in any state that holds a leg. */
const REPORTS_FROM_THE_LINE = {
  pilotArrived: entry('reported'),
  lastVehicleDiffered: entry('lastVehicleInDoubt'),
  arrivedIncomplete: entry('incomplete'),
}

/** One pilot, from its first permission until it is home. */
export const pilotMachine: AnyStateMachine = setup({
  types: machineTypes<PilotContext>(),
  guards: guardsOf(PILOT_RULES),
  actions: {
    record: () => undefined,
    amend: assign(({ context, event }) =>
      'entry' in event ? { pilot: amend(context.pilot, event.entry as Recorded<PilotFact>) } : {},
    ),
  },
}).createMachine({
  id: 'pilot',
  context: ({ input }) => input,
  initial: 'atStation',
  // Entries that a state does not list leave it as it is.
  on: { '*': { guard: ({ event }) => 'entry' in event, actions: 'amend' } },
  states: {
    atStation: {
      on: {
        ...commands('sendPilot', 'sendAssistance', 'recordMove', 'takeBackArrival'),
        pilotPermitted: entry('authorised'),
        assistanceSent: entry('authorised'),
        moveRecorded: entry('running'),
        pilotFound: entry('standing'),
        engineLeft: entry('standing'),
        arrivalTakenBack: entry('takenBack'),
      },
    },
    authorised: {
      on: {
        ...WHILE_OUT,
        ...commands('depart', 'cancelAuthority', 'receivePilot', 'arrive', 'permitMove', 'reportFailed'),
        ...commands('couplePilots', 'takeBackArrival'),
        ...REPORTS_FROM_THE_LINE,
        pilotLeft: entry('running'),
        moveRecorded: entry('running'),
        authorityCancelled: entry('reported'),
        pilotFailed: entry('failed'),
        arrivalTakenBack: entry('takenBack'),
      },
    },
    running: {
      on: {
        ...WHILE_OUT,
        ...commands('receivePilot', 'arrive', 'permitMove', 'turnBack', 'reportFailed', 'couplePilots'),
        ...REPORTS_FROM_THE_LINE,
        pilotTurnedBack: entry('reported'),
        pilotFailed: entry('failed'),
      },
    },
    standing: {
      on: {
        ...WHILE_OUT,
        ...commands('permitMove', 'depart', 'receivePilot', 'arrive', 'beginShunting', 'reportFailed'),
        ...commands('sendAssistance', 'leaveEngine', 'couplePilots', 'takeBackArrival'),
        ...REPORTS_FROM_THE_LINE,
        pilotPermitted: entry('authorised'),
        assistanceSent: entry('authorised'),
        pilotLeft: entry('running'),
        moveRecorded: entry('running'),
        shuntingBegan: entry('shunting'),
        pilotFailed: entry('failed'),
        pilotsCoupled: entry('reported'),
        arrivalTakenBack: entry('takenBack'),
      },
    },
    shunting: {
      on: {
        ...WHILE_OUT,
        ...commands('endShunting', 'permitMove', 'receivePilot', 'arrive'),
        ...REPORTS_FROM_THE_LINE,
        shuntingEnded: entry('reported'),
        moveRecorded: entry('running'),
      },
    },
    failed: {
      on: {
        ...WHILE_OUT,
        ...commands('receivePilot', 'arrive', 'turnBack', 'couplePilots'),
        ...REPORTS_FROM_THE_LINE,
        pilotTurnedBack: entry('reported'),
      },
    },
    lastVehicleInDoubt: {
      on: {
        ...WHILE_OUT,
        ...commands('correctAdvice', 'arrive'),
        adviceCorrected: entry('running'),
        arrivedIncomplete: entry('incomplete'),
      },
    },
    incomplete: {
      on: { ...WHILE_OUT, ...commands('reportLineExamined'), lineExamined: entry('reported') },
    },
    /** Passed through at once: where the pilot now is, and what it still holds, say what comes next. */
    reported: {
      always: [
        { guard: ({ context }) => context.pilot.at === STATION, target: 'atStation' },
        { guard: ({ context }) => (nextLeg(context.pilot)?.part ?? 'back') === 'back', target: 'standing' },
        // With no paper to take back, a move already recorded cannot be cancelled.
        { guard: ({ context }) => !nextLeg(context.pilot)?.form, target: 'running' },
        { target: 'authorised' },
      ],
    },
    /** Passed through at once, too. */
    takenBack: {
      always: [
        { guard: ({ context }) => context.pilot.doubtAt !== null, target: 'incomplete' },
        { target: 'running' },
      ],
    },
  },
})
