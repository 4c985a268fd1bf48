import * as z from 'zod/mini'
import { editionSchema } from './edition'

/** The entry about the rules before this one. */
const previous = z.nullable(z.int())

const amendmentFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('rulesChanged'), previous, rules: editionSchema }),
  /** Its author has read what differs between the editions in these two entries. */
  z.object({ type: z.literal('rulesSigned'), previous, from: z.int(), to: z.int() }),
])
export type AmendmentFact = z.infer<typeof amendmentFact>
export const amendmentFactSchema: z.ZodMiniType<AmendmentFact> = amendmentFact
