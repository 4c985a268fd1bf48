import * as z from 'zod/mini'
import { SECURING_ANSWERS, VEHICLES } from '../../station/securing'
import { storedName } from '../../station/stored'

/** It names the vehicles again, so that "not confirmed" stands even if the step that raised the question is struck. */
const securingFact = z.object({
  type: z.literal('securingAnswered'),
  leftId: z.string(),
  place: storedName,
  what: z.enum(VEHICLES),
  pilot: z.string(),
  tripKnownAs: z.string(),
  answer: z.enum(SECURING_ANSWERS),
  by: storedName,
})
export type SecuringFact = z.infer<typeof securingFact>
export const securingFactSchema: z.ZodMiniType<SecuringFact> = securingFact
