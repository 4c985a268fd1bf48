import type { Position } from '../../kernel/position'
import type { Case } from '../../kernel/rule'
import { isSameLine, type RunningLine } from '../../station/block-section'
import { liesWithin } from '../../station/kilometre'
import type { TrackPack } from './pack'
import type { Sent, TrackReport } from './state'

/** Who goes over the line on a caution order. */
export const RUNS = ['train', 'footplate', 'engineerByRail'] as const
export type Run = (typeof RUNS)[number]

export const findReport = ({ trackReports, memosDue }: Position, id: number): TrackReport | undefined =>
  [...trackReports, ...memosDue].find((report) => report.id === id)

/** Whether a certificate has been given, so that the report's own place can no longer move. */
export const isCertified = ({ phase }: TrackReport): boolean => phase === 'restricted' || phase === 'memoDue'

/** Whether a kilometre is one that the engineer was never sent to (Reading 28). */
export const liesElsewhere = (km: string, report: TrackReport): boolean =>
  !liesWithin(km, report.km) && !liesWithin(km, report.reportedKm)

/** The trains on a line whose caution orders no longer say enough, the newest first. */
export function sentOnOldOrders(position: Position, on: RunningLine): Sent[] {
  const outdated = reportsOn(position, on).flatMap(({ sent }) => sent.filter((one) => one.outdated))
  return [...new Map(outdated.map((one) => [one.entry, one])).values()].sort(
    (one, other) => other.entry - one.entry,
  )
}

export const reportsOn = ({ trackReports }: Position, line: RunningLine): TrackReport[] =>
  trackReports.filter(({ on }) => isSameLine(on, line))

export function unopenedReport(on: RunningLine): TrackReport {
  return {
    id: 0,
    phase: 'none',
    on,
    since: 0,
    closedAt: 0,
    steppedAt: 0,
    km: null,
    reportedKm: null,
    sent: [],
    train: '',
    what: '',
    trainsInside: '',
    told: [],
    memoIn: false,
    allStopped: false,
    restarted: false,
    passed: false,
    unsafe: false,
    inspected: false,
    engineer: '',
    restrictedKmph: null,
    revised: 0,
    lineRevised: 0,
    lastOrder: null,
  }
}

/** With those that only wait for their memo. */
export const mattersOn = (position: Position, line: RunningLine): TrackReport[] => [
  ...reportsOn(position, line),
  ...position.memosDue.filter(({ on }) => isSameLine(on, line)),
]

export interface TrackCase<Command> extends Case<Command> {
  report: TrackReport
  pack: TrackPack
}
