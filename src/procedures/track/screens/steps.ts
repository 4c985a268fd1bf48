import type { Position } from '../../../kernel/position'
import type { Refusal } from '../../../kernel/refusal'
import { packFor } from '../../../rulebook/packs'
import type { RunningLine } from '../../../station/block-section'
import { obstacleTo } from '../..'
import { isFootplateDue } from '../bars'
import type { TrackCommand } from '../commands'
import { TRACK_PACKS } from '../pack'
import { reportsOn, RUNS, type Run } from '../report'
import type { TrackReport } from '../state'

/** Each step as a command with its form still empty, in the order that the steps usually come. */
function blanksFor({ id: reportId, km }: TrackReport): Record<TrackStepName, TrackCommand> {
  return {
    details: { type: 'detailTrack', reportId, km, train: '', what: '', trainsInside: '' },
    stopped: { type: 'confirmTrainsStopped', reportId, confirmedBy: '' },
    restart: { type: 'restartReportingTrain', reportId, pnReceived: { pn: '', from: '' } },
    memo: { type: 'recordTrackMemo', reportId, km: '', from: '', text: '' },
    waive: { type: 'waiveTrackMemo', reportId, reason: '' },
    passed: { type: 'reportPassed', reportId, train: '', note: '' },
    unsafe: { type: 'confirmUnsafe', reportId, train: '', note: '' },
    inspection: { type: 'recordInspection', reportId, engineer: '', visibleFault: null, note: '' },
    certificate: { type: 'certifyTrack', reportId, engineer: '', speed: null, km: '', ridden: false },
    lift: { type: 'liftTrackRestriction', reportId, engineer: '' },
    withdraw: { type: 'withdrawTrackReport', reportId, reason: '', wrongLine: false },
  }
}

export type TrackStepName =
  | 'details'
  | 'stopped'
  | 'restart'
  | 'memo'
  | 'waive'
  | 'passed'
  | 'unsafe'
  | 'inspection'
  | 'certificate'
  | 'lift'
  | 'withdraw'

export const obstacleToStep = (
  position: Position,
  report: TrackReport,
  step: TrackStepName,
): Refusal | null => obstacleTo(position, blanksFor(report)[step])

export function stepsOn(position: Position, report: TrackReport): TrackStepName[] {
  return (Object.keys(blanksFor(report)) as TrackStepName[]).filter(
    (step) => !obstacleToStep(position, report, step),
  )
}

/** The one step that the board offers. Null while the footplate run, which is a caution order, comes next. */
export function nextStepOn(position: Position, report: TrackReport): TrackStepName | null {
  const memoFirst = packFor(position.setup, TRACK_PACKS).memoBeforeMovement
  const wanted: (TrackStepName | false)[] = [
    'lift',
    report.km === null && 'details',
    'stopped',
    (memoFirst || report.phase === 'memoDue') && 'memo',
    'certificate',
    report.phase !== 'noFaultSeen' && 'inspection',
  ]
  return (
    wanted.filter((step) => step !== false).find((step) => !obstacleToStep(position, report, step)) ?? null
  )
}

/** The caution orders worth offering on a line. An ordinary train's is always there, so that a bar is explained. */
export function runsOn(position: Position, on: RunningLine): { run: Run; obstacle: Refusal | null }[] {
  const blank = {
    type: 'issueTrackCaution',
    on,
    train: '',
    engine: '',
    heading: 'outward',
    poorVisibility: false,
    engineerOnBoard: false,
    knowsOfStanding: false,
  } as const
  const reports = reportsOn(position, on)
  const { engineerByRail, footplate } = packFor(position.setup, TRACK_PACKS)
  const offered: Record<Run, unknown> = {
    train: true,
    engineerByRail: engineerByRail && reports.some(({ phase }) => phase === 'reported'),
    footplate: footplate && reports.some(isFootplateDue),
  }
  return RUNS.filter((run) => offered[run]).map((run) => ({
    run,
    obstacle: obstacleTo(position, { ...blank, run }),
  }))
}
