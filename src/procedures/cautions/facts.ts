import * as z from 'zod/mini'
import { pnSchema } from '../../station/private-number'
import { storedName } from '../../station/stored'
import { messageParticularsSchema } from './state'

const cautionFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('cautionMessageReceived'), message: messageParticularsSchema }),
  z.object({
    type: z.literal('cautionMessageCancelled'),
    messageId: z.int(),
    orderedBy: storedName,
    pn: z.nullable(pnSchema),
  }),
])
export type CautionFact = z.infer<typeof cautionFact>
export const cautionFactSchema: z.ZodMiniType<CautionFact> = cautionFact
