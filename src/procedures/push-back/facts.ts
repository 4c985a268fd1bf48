import * as z from 'zod/mini'
import { speedSchema } from '../../kernel/papers/addressee'
import type { Stored } from '../../kernel/position'
import { receivedPnSchema } from '../../kernel/private-numbers'
import { runningLineSchema } from '../../station/block-section'
import { storedName as name, storedLine as line } from '../../station/stored'
import { sidingPaperSchema } from '../pilots/public'
import { pushBackOrderSchema } from './papers/order'
import { requestSchema } from './request'

export const RECEPTIONS = ['signals', 'pilot-in-memo'] as const
export const ENDINGS = ['withdrawn', 'not-used', 'stopped', 'went-forward'] as const

const about = z.object({ pushBackId: z.int() })
/** The train stays in sight until it is reported gone. */
const standing = z.boolean()

const pushBackFact = z.discriminatedUnion('type', [
  z.extend(about, {
    type: z.literal(['pushBackAsked', 'pushBackExempt', 'pushBackUnasked']),
    request: requestSchema,
    reason: z.string(),
  }),
  z.extend(about, { type: z.literal('pushBackCorrected'), request: requestSchema }),
  z.object({ type: z.literal('pushBackRefused'), request: requestSchema, why: z.string(), standing }),
  z.object({ type: z.literal('pushBackTrainGone'), standingId: z.int(), train: name, on: runningLineSchema }),
  z.extend(about, { type: z.literal('pushBackCrewTold') }),
  z.extend(about, { type: z.literal('pushBackGateClosed'), gate: name, gateman: name }),
  z.extend(about, {
    type: z.literal('pushBackPartyAnswered'),
    partyId: z.int(),
    party: z.string(),
    warned: z.boolean(),
  }),
  z.extend(about, {
    type: z.literal('pushBackPermitted'),
    speed: speedSchema,
    pnGiven: z.nullable(z.string()),
    pnReceived: z.nullable(receivedPnSchema),
    papers: z.array(pushBackOrderSchema),
  }),
  z.extend(about, {
    type: z.literal('pushBackShortOfSpot'),
    reportId: z.int(),
    km: z.nullable(name),
    reportedBy: name,
  }),
  z.extend(about, { type: z.literal('pushBackDropped'), reason: line, standing }),
  z.extend(about, { type: z.literal('pushBackWithoutPermission'), note: line }),
  z.extend(about, {
    type: z.literal('pushBackAdmitted'),
    line: name,
    by: z.enum(RECEPTIONS),
    papers: z.array(sidingPaperSchema),
  }),
  z.extend(about, {
    type: z.literal(['pushBackArrived', 'pushBackIncomplete', 'pushBackLineExamined']),
    reportedBy: name,
  }),
  z.extend(about, {
    type: z.literal('pushBackEnded'),
    how: z.enum(ENDINGS),
    reportedBy: name,
    reason: line,
    standing,
  }),
])
export type PushBackFact = z.infer<typeof pushBackFact>
export const pushBackFactSchema: z.ZodMiniType<PushBackFact> = pushBackFact

/** A train was once taken to be gone when its push-back ended. */
export const withNoneStanding = (stored: Stored): Stored => ({ standing: false, ...stored })
