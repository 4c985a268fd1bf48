import * as z from 'zod/mini'
import { pnSchema } from '../../station/private-number'
import { storedLine, storedName } from '../../station/stored'

const pnFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('pnSheetRecorded'),
    sheet: storedName,
    status: z.enum(['in-use', 'finished', 'lost']),
  }),
  /** With no reason, the PN was the same as the last. */
  z.object({ type: z.literal('pnCancelled'), pn: pnSchema, reason: storedLine }),
])
export type PnFact = z.infer<typeof pnFact>
export const pnFactSchema: z.ZodMiniType<PnFact> = pnFact
