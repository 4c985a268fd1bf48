import * as z from 'zod/mini'
import { MEANS } from '../../station/setup'
import { storedLine } from '../../station/stored'

const communicationFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('communicationFailed'),
    lineId: z.string(),
    note: storedLine,
  }),
  z.object({ type: z.literal('communicationRestored'), lineId: z.string(), means: z.enum(MEANS) }),
])
export type CommunicationFact = z.infer<typeof communicationFact>
export const communicationFactSchema: z.ZodMiniType<CommunicationFact> = communicationFact
