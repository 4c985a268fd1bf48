import * as z from 'zod/mini'
import type { StatePart, Stored } from '../../kernel/position'
import { eachOf, fieldsOf } from '../../kernel/position-format'
import { runningLineSchema } from '../../station/block-section'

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
  /** When the line was last closed, and the time of the latest finding, footplate run or certificate. */
  closedAt: z.number(),
  steppedAt: z.number(),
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

/** A report stored before it listed the trains sent over it. Only the last of them is known. */
function withTrainsSent(stored: Stored): Stored {
  const last = stored.lastOrder ? [{ ...fieldsOf(stored.lastOrder), speedKmph: null, outdated: false }] : []
  return { reportedKm: stored.km, sent: last, ...stored }
}

const withStepTimes = (stored: Stored): Stored => ({
  closedAt: stored.since,
  steppedAt: stored.since,
  ...stored,
})

const state = z.object({
  trackReports: z.array(report),
  /** Reports certified before the Loco Pilot's memo came, which may yet name another place. */
  memosDue: z.array(report),
})
export type TrackState = z.infer<typeof state>

export const STATE: StatePart<TrackState> = {
  shape: state.shape,
  empty: { trackReports: [], memosDue: [] },
  upcasters: [
    ({ trackReports, memosDue = [] }: Stored): Stored => ({
      memosDue,
      trackReports: eachOf(trackReports, withTrainsSent),
    }),
    ({ trackReports, memosDue }: Stored): Stored => ({
      memosDue: eachOf(memosDue, withStepTimes),
      trackReports: eachOf(trackReports, withStepTimes),
    }),
  ],
}
