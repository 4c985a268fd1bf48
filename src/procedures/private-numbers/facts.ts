import * as z from 'zod/mini'
import { pnSchema } from '../../station/private-number'
import { storedLine, storedName } from '../../station/stored'

export const PN_PURPOSES = ['line-clear', 'gate', 'control', 'other'] as const

const pnFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('pnSheetRecorded'),
    sheet: storedName,
    status: z.enum(['in-use', 'finished', 'lost']),
  }),
  /** With no reason, the PN was the same as the last. */
  z.object({ type: z.literal('pnCancelled'), pn: pnSchema, reason: storedLine }),
  /** For work that the tablet does not otherwise know of. */
  z.object({
    type: z.literal('pnPassed'),
    purpose: z.enum(PN_PURPOSES),
    party: storedName,
    train: storedName,
    pnGiven: z.nullable(pnSchema),
    pnReceived: z.nullable(pnSchema),
    remark: storedLine,
  }),
])
export type PnFact = z.infer<typeof pnFact>
export const pnFactSchema: z.ZodMiniType<PnFact> = pnFact
