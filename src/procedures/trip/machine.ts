import { setup, type AnyStateMachine } from 'xstate'
import { ask, commandsOf, guardsOf, machineTypes } from '../../kernel/machine'
import { refuse, ruleFor, type Case, type CommandOf, type Decision, type Rules } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import type { Device } from '../device/device'
import * as permission from './permission'
import * as run from './run'
import { takeTrip } from './take'
import { nextStage, type Working } from './working'

const rules = {
  takeTrip,
  leave: run.leave,
  noteMemo: run.noteMemo,
  reach: run.reach,
  noteLineExamined: run.noteLineExamined,
  reportArrival: run.reportArrival,
  giveUpMove: run.giveUpMove,
  noteEngine: run.noteEngine,
  closeTrip: run.closeTrip,
  askToMove: permission.askToMove,
  dropAsking: permission.dropAsking,
  enterPermission: permission.enterPermission,
  enterShuntingPn: permission.enterShuntingPn,
  reportShuntingOver: permission.reportShuntingOver,
  noteNoCommunication: permission.noteNoCommunication,
  noteInTouch: permission.noteInTouch,
  takeWrittenAuthority: permission.takeWrittenAuthority,
}
export type TripCommand = CommandOf<typeof rules>
export const TRIP_RULES: Rules<TripCommand> = rules

const commands = commandsOf(TRIP_RULES)
const mayClose = { ...commands('closeTrip'), tripClosed: 'closed' }
const mayLeave = { ...commands('leave', 'noteMemo'), tripLeft: 'running' }
const mayBeCutOff = {
  ...commands('noteNoCommunication'),
  tripCutOff: [{ guard: 'holdsWayBack', target: 'standing' }, { target: 'waiting' }],
}
const between = { ...commands('takeTrip'), tripTaken: 'ready' }
const atRest = [{ guard: 'stillToReport', target: 'arrived' }, { target: 'standing' }]

/** A trip on the in-charge's device. It keeps the in-charge to the rules; the station's tablet still judges each section. */
export const tripMachine: AnyStateMachine = setup({
  types: machineTypes<Working>(),
  guards: guardsOf<Working>(TRIP_RULES, {
    atStation: ({ context }) => context.at === STATION,
    short: ({ event }) => 'entry' in event && 'complete' in event.entry.fact && !event.entry.fact.complete,
    holdsWayBack: ({ context }) => !context.shunting && nextStage(context) !== undefined,
    stillShunting: ({ context }) => context.shunting,
    stillToReport: ({ context }) => context.cameBy?.reported === true,
  }),
  actions: { record: () => undefined },
}).createMachine({
  id: 'trip',
  initial: 'none',
  context: ({ input }) => input,
  states: {
    none: { on: between },
    ready: { on: { ...mayLeave, ...mayClose, ...commands('giveUpMove'), tripWithdrawn: 'standing' } },
    running: {
      on: {
        ...commands('noteMemo', 'reach', 'giveUpMove'),
        ...mayClose,
        tripArrived: [
          { guard: 'atStation', target: 'home' },
          { guard: 'short', target: 'incomplete' },
          ...atRest,
        ],
        tripTurnedBack: 'standing',
      },
    },
    arrived: { on: { ...commands('reportArrival'), ...mayBeCutOff, ...mayClose, tripReported: 'standing' } },
    incomplete: { on: { ...commands('noteLineExamined'), ...mayClose, tripLineExamined: 'standing' } },
    standing: {
      on: {
        ...commands('askToMove', 'enterShuntingPn', 'noteEngine'),
        ...mayLeave,
        ...mayBeCutOff,
        ...mayClose,
        tripAsked: 'asking',
        tripShuntingBegan: 'shunting',
      },
    },
    asking: {
      on: {
        ...commands('enterPermission', 'dropAsking'),
        ...mayBeCutOff,
        ...mayClose,
        tripPermitted: 'ready',
        tripAskingDropped: 'standing',
      },
    },
    shunting: {
      on: { ...commands('reportShuntingOver'), ...mayBeCutOff, ...mayClose, tripShuntingEnded: 'standing' },
    },
    waiting: {
      on: {
        ...commands('takeWrittenAuthority', 'noteInTouch'),
        ...mayClose,
        tripHandedAuthority: 'ready',
        tripInTouch: [{ guard: 'stillShunting', target: 'shunting' }, ...atRest],
      },
    },
    home: { on: { ...commands('reportArrival'), ...mayClose, tripReported: 'closed' } },
    closed: { on: between },
  },
})

export function decideForTrip(given: Case<TripCommand>, device: Device): Decision {
  const { working } = device
  const phase = working?.phase ?? 'none'
  const subject = { ...given, device, working }
  return ask(
    { machine: tripMachine, phase, context: working ?? {} },
    ruleFor(TRIP_RULES, subject),
    subject,
    () => refuse(phrase(`trip.turn.${phase}`), phase === 'waiting' ? ['XVII.B.6.ii'] : ['XVII.B.4.iii']),
  )
}
