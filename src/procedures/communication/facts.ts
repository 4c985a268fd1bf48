import * as z from 'zod/mini'
import { LIMITS } from '../../station/limits'
import { MEANS } from '../../station/setup'

const communicationFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('communicationFailed'),
    lineId: z.string(),
    note: z.string().check(z.maxLength(LIMITS.line)),
  }),
  z.object({ type: z.literal('communicationRestored'), lineId: z.string(), means: z.enum(MEANS) }),
])
export type CommunicationFact = z.infer<typeof communicationFact>
export const communicationFactSchema: z.ZodMiniType<CommunicationFact> = communicationFact
