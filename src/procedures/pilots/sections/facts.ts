import * as z from 'zod/mini'
import { pnSchema } from '../../../station/private-number'
import { cautionSchema } from '../../../station/setup'
import { storedLine, storedName } from '../../../station/stored'

const sectionFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('positionStated'),
    sectionId: z.string(),
    /** From the paper register, for the first authority's "last Pilot". */
    lastMove: z.nullable(z.object({ from: z.string(), to: z.string(), at: z.number() })),
  }),
  z.object({
    type: z.literal('restrictionImposed'),
    sectionId: z.string(),
    caution: cautionSchema,
    imposedBy: z.optional(storedName),
    pn: z.optional(pnSchema),
    /** On a full list, the restriction that now covers it too. */
    joined: z.optional(z.object({ id: z.int(), caution: cautionSchema })),
  }),
  z.object({ type: z.literal('restrictionLifted'), restriction: z.int(), orderedBy: storedLine }),
])
export type SectionFact = z.infer<typeof sectionFact>
export const sectionFactSchema: z.ZodMiniType<SectionFact> = sectionFact
