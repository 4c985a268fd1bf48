import * as z from 'zod/mini'
import { partyParticularsSchema } from './state'

const partyFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('partyWentOn'), party: partyParticularsSchema }),
  z.object({ type: z.literal('partyCameOff'), partyId: z.int() }),
])
export type PartyFact = z.infer<typeof partyFact>
export const partyFactSchema: z.ZodMiniType<PartyFact> = partyFact
