import * as z from 'zod/mini'
import type { Position } from '../../kernel/position'
import { isSameLine, runningLineSchema, type RunningLine } from '../../station/block-section'
import { liesWithin } from '../../station/kilometre'

/** A train that got a caution order over the line, and is not known to be through. */
const sent = z.object({
  entry: z.int(),
  train: z.string(),
  at: z.number(),
  /** What its crew was told for this spot; null if no speed. */
  speedKmph: z.nullable(z.int()),
  /** The spot is now worse, or elsewhere, than its crew knows. */
  outdated: z.boolean(),
})
export type Sent = z.infer<typeof sent>

const report = z.object({
  id: z.int(),
  phase: z.enum([
    'none',
    'reported',
    'unsafe',
    'faultFound',
    'noFaultSeen',
    'footplated',
    'restricted',
    'memoDue',
    'closed',
  ]),
  on: runningLineSchema,
  since: z.number(),
  /** As typed. Null until it is known. */
  km: z.nullable(z.string()),
  /** The place last reported by a crew. A restriction's own may differ. */
  reportedKm: z.nullable(z.string()),
  train: z.string(),
  what: z.string(),
  trainsInside: z.string(),
  told: z.array(z.object({ whom: z.string(), at: z.number() })),
  memoIn: z.boolean(),
  allStopped: z.boolean(),
  restarted: z.boolean(),
  /** A Loco Pilot has since passed over it and found nothing. */
  passed: z.boolean(),
  /** It outlasts the inspection: only the certificate ends it (Reading 20). */
  unsafe: z.boolean(),
  /** Whether the engineer has seen the place that is now reported. */
  inspected: z.boolean(),
  engineer: z.string(),
  restrictedKmph: z.nullable(z.int()),
  /** The last entry that changed what a crew must be told of it. */
  revised: z.int(),
  /** The same for any report on its line, which makes earlier caution orders untrue. */
  lineRevised: z.int(),
  lastOrder: z.nullable(z.object({ entry: z.int(), train: z.string(), at: z.number() })),
  /** The newest first. */
  sent: z.array(sent),
})
export type TrackReport = z.infer<typeof report>
export const trackReportSchema: z.ZodMiniType<TrackReport> = report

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
