import * as z from 'zod/mini'
import { receivedPnSchema } from '../../kernel/private-numbers'
import { runningLineSchema } from '../../station/block-section'
import { LIMITS } from '../../station/limits'
import { paperSchema } from '../pilots/papers/paper'

const name = z.string().check(z.maxLength(LIMITS.name))
const line = z.string().check(z.maxLength(LIMITS.line))
const about = z.object({ reportId: z.int() })

const trackFact = z.discriminatedUnion('type', [
  z.extend(about, { type: z.literal('trackReported'), on: runningLineSchema }),
  z.extend(about, {
    type: z.literal('trackDetailed'),
    km: z.nullable(name),
    train: name,
    what: line,
    trainsInside: line,
  }),
  z.extend(about, { type: z.literal('trackTold'), whom: z.string() }),
  z.extend(about, {
    type: z.literal('trackMemoReceived'),
    km: name,
    from: name,
    text: z.string().check(z.maxLength(LIMITS.note)),
  }),
  z.extend(about, { type: z.literal('trackTrainsStopped'), confirmedBy: name }),
  z.extend(about, { type: z.literal('trackTrainRestarted'), pnReceived: receivedPnSchema }),
  z.extend(about, { type: z.literal(['trackPassed', 'trackConfirmedUnsafe']), train: name, note: line }),
  z.extend(about, { type: z.literal(['trackFaultFound', 'trackNoFaultSeen']), engineer: name, note: line }),
  z.extend(about, {
    type: z.literal(['trackCertifiedNormal', 'trackRestrictionLifted']),
    engineer: name,
    /** The report stays in sight until the memo is in. */
    memoDue: z.optional(z.boolean()),
  }),
  z.extend(about, { type: z.literal('trackMemoWaived'), reason: line }),
  /** A new report, from a memo that came after the certificate and names another place. */
  z.extend(about, {
    type: z.literal('trackReopened'),
    on: runningLineSchema,
    km: name,
    was: z.nullable(name),
    train: name,
    what: line,
  }),
  z.object({
    type: z.literal(['trackCrewTold', 'trackTrainThrough']),
    on: runningLineSchema,
    /** The entries of their caution orders. */
    orders: z.array(z.int()),
    trains: z.array(name),
  }),
  z.extend(about, { type: z.literal('trackRestricted'), engineer: name, speedKmph: z.int(), km: name }),
  z.extend(about, { type: z.literal('trackReportWithdrawn'), reason: line }),
  z.object({
    type: z.literal('trackCautionIssued'),
    on: runningLineSchema,
    train: name,
    /** The reports that it is the footplate run for. */
    footplated: z.array(z.int()),
    papers: z.array(paperSchema),
  }),
])
export type TrackFact = z.infer<typeof trackFact>
export const trackFactSchema: z.ZodMiniType<TrackFact> = trackFact
