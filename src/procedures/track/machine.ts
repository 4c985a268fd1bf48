import { setup, type AnyStateMachine } from 'xstate'
import { ask, commandsOf, guardsOf, machineTypes } from '../../kernel/machine'
import { checkSwitchedOn, notOpen, refused } from '../../kernel/matters'
import { judge, refuse, ruleFor, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { packFor } from '../../rulebook/packs'
import { stateOfReport } from './bars'
import { accountForTrains, issueTrackCaution } from './caution'
import { TRACK_RULES, type TrackCommand } from './commands'
import { findReport, unopenedReport, type TrackReport } from './report'

const commands = commandsOf(TRACK_RULES)

const untilCertified = {
  ...commands(
    'detailTrack',
    'recordTold',
    'recordTrackMemo',
    'confirmTrainsStopped',
    'restartReportingTrain',
    'recordInspection',
  ),
  trackFaultFound: 'faultFound',
  trackNoFaultSeen: 'noFaultSeen',
}
const mayProveUnsafe = { ...commands('confirmUnsafe'), trackConfirmedUnsafe: 'unsafe' }
const ifThePlaceMoves = [
  { guard: 'movedAndUnsafe', target: 'unsafe' },
  { guard: 'moved', target: 'reported' },
]
const ending = [{ guard: 'memoDue', target: 'memoDue' }, { target: 'closed' }]

const certifiable = {
  ...commands('certifyTrack'),
  trackCertifiedNormal: ending,
  trackRestricted: 'restricted',
}

/** One report of abnormal track. What each state lets over the line is in `state.ts`. */
export const trackMachine: AnyStateMachine = setup({
  types: machineTypes<TrackReport>(),
  guards: guardsOf<TrackReport>(TRACK_RULES, {
    movedAndUnsafe: ({ context }) => !context.inspected && context.unsafe,
    moved: ({ context }) => !context.inspected,
    memoDue: ({ event }) =>
      'entry' in event && 'memoDue' in event.entry.fact && event.entry.fact.memoDue === true,
    ridden: ({ context, event }) =>
      'entry' in event &&
      'footplated' in event.entry.fact &&
      event.entry.fact.footplated.includes(context.id),
  }),
  actions: { record: () => undefined },
}).createMachine({
  id: 'track',
  initial: 'none',
  context: ({ input }) => input,
  states: {
    none: { on: { ...commands('reportTrack'), trackReported: 'reported', trackReopened: 'reported' } },
    reported: {
      on: {
        ...untilCertified,
        ...mayProveUnsafe,
        ...commands('reportPassed', 'withdrawTrackReport'),
        trackReportWithdrawn: 'closed',
      },
    },
    unsafe: { on: { ...untilCertified, ...commands('confirmUnsafe') } },
    faultFound: { always: ifThePlaceMoves, on: { ...untilCertified, ...mayProveUnsafe, ...certifiable } },
    noFaultSeen: {
      always: ifThePlaceMoves,
      on: {
        ...untilCertified,
        ...mayProveUnsafe,
        ...certifiable,
        ...commands('reportPassed'),
        trackCautionIssued: { guard: 'ridden', target: 'footplated' },
      },
    },
    footplated: { always: ifThePlaceMoves, on: { ...untilCertified, ...mayProveUnsafe, ...certifiable } },
    restricted: {
      on: {
        ...mayProveUnsafe,
        ...certifiable,
        ...commands('recordTrackMemo', 'liftTrackRestriction'),
        trackRestrictionLifted: ending,
      },
    },
    memoDue: {
      on: {
        ...commands('recordTrackMemo', 'waiveTrackMemo'),
        trackMemoReceived: 'closed',
        trackMemoWaived: 'closed',
      },
    },
    closed: {},
  },
})

export function decideForTrack(given: Case<TrackCommand>): Decision {
  const { position, command } = given
  const off = checkSwitchedOn(position, 'track')
  if (off) return refused(off)
  if (command.type === 'issueTrackCaution') return judge(issueTrackCaution, { ...given, command })
  if (command.type === 'accountForTrains') return judge(accountForTrains, { ...given, command })
  const report = 'reportId' in command ? findReport(position, command.reportId) : unopenedReport(command.on)
  if (!report) return refused(notOpen())
  const pack = packFor(position.setup, 'track')
  const subject = { ...given, report, pack }
  const standing = { machine: trackMachine, phase: report.phase, context: report }
  return ask(standing, ruleFor(TRACK_RULES, subject), subject, () =>
    command.type === 'certifyTrack'
      ? refuse(phrase('refusal.inspectFirst'), [pack.cites.inspection, 'Reading.21'])
      : refuse(stateOfReport(position.setup, report), [pack.cites.certificate]),
  )
}
