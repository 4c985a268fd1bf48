import * as z from 'zod/mini'
import type { Stored } from '../../kernel/position'
import { receivedPnSchema } from '../../kernel/private-numbers'
import { runningLineSchema } from '../../station/block-section'
import { storedLine as line, storedName as name, storedNote } from '../../station/stored'
import { trackOrderSchema } from './papers/order'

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
    text: storedNote,
  }),
  z.extend(about, { type: z.literal('trackTrainsStopped'), confirmedBy: name }),
  z.extend(about, { type: z.literal('trackTrainRestarted'), pnReceived: receivedPnSchema }),
  z.extend(about, { type: z.literal(['trackPassed', 'trackConfirmedUnsafe']), train: name, note: line }),
  z.extend(about, { type: z.literal(['trackFaultFound', 'trackNoFaultSeen']), engineer: name, note: line }),
  z.extend(about, {
    type: z.literal(['trackCertifiedNormal', 'trackRestrictionLifted']),
    engineer: name,
    /** The report stays in sight until the memo is in. */
    memoDue: z.boolean(),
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
    papers: z.array(trackOrderSchema),
  }),
])
export type TrackFact = z.infer<typeof trackFact>
export const trackFactSchema: z.ZodMiniType<TrackFact> = trackFact

/** A certificate once closed its report, with or without the memo. */
export const withNoMemoDue = (stored: Stored): Stored => ({ memoDue: false, ...stored })
