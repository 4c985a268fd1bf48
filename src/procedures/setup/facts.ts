import * as z from 'zod/mini'
import { personSchema, setupSchema } from '../../station/setup'
import { storedLine } from '../../station/stored'

const setupFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('setupChanged'), setup: setupSchema, reference: z.optional(storedLine) }),
  z.object({
    type: z.literal('pinSet'),
    staff: personSchema,
    /** Who stood by with their own PIN. With nobody, `informed` names who was told instead. */
    vouchedBy: z.nullable(personSchema),
    informed: storedLine,
  }),
])
export type SetupFact = z.infer<typeof setupFact>
export const setupFactSchema: z.ZodMiniType<SetupFact> = setupFact
