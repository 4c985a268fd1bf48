import { machineOf, type Machine } from '../../kernel/machine'
import { checkSwitchedOn, notOpen } from '../../kernel/matters'
import { refuse } from '../../kernel/refusal'
import { judge, refused, type Consulting, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { packFor } from '../../rulebook/packs'
import { stateOfReport } from './bars'
import { accountForTrains, issueTrackCaution } from './caution'
import { TRACK_RULES, type TrackCommand } from './commands'
import type { TrackFact } from './facts'
import { TRACK_PACKS } from './pack'
import { findReport, unopenedReport } from './report'
import type { TrackReport } from './state'

const untilCertified = [
  'detailTrack',
  'recordTold',
  'recordTrackMemo',
  'confirmTrainsStopped',
  'restartReportingTrain',
  'recordInspection',
  'confirmUnsafe',
] as const
const inspected = { trackFaultFound: 'faultFound', trackNoFaultSeen: 'noFaultSeen' } as const
const ending = [{ guard: 'memoDue', target: 'memoDue' }, 'closed'] as const
const certifiedOrUnsafe = {
  trackConfirmedUnsafe: 'unsafe',
  trackCertifiedNormal: ending,
  trackRestricted: 'restricted',
} as const
const afterInspection = {
  takes: [...untilCertified, 'certifyTrack'],
  on: { ...inspected, ...certifiedOrUnsafe },
  always: [
    { guard: 'movedAndUnsafe', target: 'unsafe' },
    { guard: 'moved', target: 'reported' },
  ],
} as const

/** These are for a line, and not for one report on it. */
type AboutAReport = Exclude<TrackCommand['type'], 'issueTrackCaution' | 'accountForTrains'>

/** One report of abnormal track. What each state lets over the line is in `bars.ts`. */
export const trackMachine: Machine<TrackReport['phase'], TrackReport, TrackFact, AboutAReport> = machineOf({
  id: 'track',
  initial: 'none',
  rules: TRACK_RULES,
  guards: {
    movedAndUnsafe: (report) => !report.inspected && report.unsafe,
    moved: (report) => !report.inspected,
    memoDue: (_, fact) => 'memoDue' in fact && fact.memoDue,
    ridden: ({ id }, fact) => 'footplated' in fact && fact.footplated.includes(id),
  },
  states: {
    none: { takes: ['reportTrack'], on: { trackReported: 'reported', trackReopened: 'reported' } },
    reported: {
      takes: [...untilCertified, 'reportPassed', 'withdrawTrackReport'],
      on: { ...inspected, trackConfirmedUnsafe: 'unsafe', trackReportWithdrawn: 'closed' },
    },
    unsafe: { takes: untilCertified, on: inspected },
    faultFound: afterInspection,
    noFaultSeen: {
      ...afterInspection,
      takes: [...afterInspection.takes, 'reportPassed'],
      on: { ...afterInspection.on, trackCautionIssued: [{ guard: 'ridden', target: 'footplated' }] },
    },
    footplated: afterInspection,
    restricted: {
      takes: ['confirmUnsafe', 'certifyTrack', 'recordTrackMemo', 'liftTrackRestriction'],
      on: { ...certifiedOrUnsafe, trackRestrictionLifted: ending },
    },
    memoDue: {
      takes: ['recordTrackMemo', 'waiveTrackMemo'],
      on: { trackMemoReceived: 'closed', trackMemoWaived: 'closed' },
    },
    closed: {},
  },
})

export function decideForTrack(given: Consulting<TrackCommand>): Decision {
  const { position, command } = given
  const off = checkSwitchedOn(position, TRACK_PACKS)
  if (off) return refused(off)
  if (command.type === 'issueTrackCaution') return judge(issueTrackCaution, { ...given, command })
  if (command.type === 'accountForTrains') return judge(accountForTrains, { ...given, command })
  const report = 'reportId' in command ? findReport(position, command.reportId) : unopenedReport(command.on)
  if (!report) return refused(notOpen())
  const pack = packFor(position.setup, TRACK_PACKS)
  const subject = { ...given, command, report, pack }
  return trackMachine.ask(report.phase, subject, () =>
    command.type === 'certifyTrack'
      ? refuse(phrase('refusal.inspectFirst'), [pack.cites.inspection, 'Reading.21'])
      : refuse(stateOfReport(position.setup, report), [pack.cites.certificate]),
  )
}
