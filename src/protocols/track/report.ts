import * as z from 'zod/mini'
import { isSameLine, runningLineSchema, type RunningLine } from '../../station/block-section'
import type { Position } from '../position'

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
    'closed',
  ]),
  on: runningLineSchema,
  since: z.number(),
  /** As typed. Null until it is known. */
  km: z.nullable(z.string()),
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
})
export type TrackReport = z.infer<typeof report>
export const trackReportSchema: z.ZodMiniType<TrackReport> = report

/** Who goes over the line on a caution order. */
export const RUNS = ['train', 'footplate', 'engineerByRail'] as const
export type Run = (typeof RUNS)[number]

export const findReport = ({ trackReports }: Position, id: number): TrackReport | undefined =>
  trackReports.find((report) => report.id === id)

export const reportsOn = ({ trackReports }: Position, line: RunningLine): TrackReport[] =>
  trackReports.filter(({ on }) => isSameLine(on, line))

export function unopenedReport(on: RunningLine): TrackReport {
  return {
    id: 0,
    phase: 'none',
    on,
    since: 0,
    km: null,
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
