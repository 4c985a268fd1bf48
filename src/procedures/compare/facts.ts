import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { recordPayloadSchema } from '../../exchange/payloads'
import { comparisonSchema } from './differences'

const comparedFact = z.object({
  type: z.literal('recordCompared'),
  codeId: z.string(),
  key: keySchema,
  /** Whether this key has signed for this person before. */
  known: z.boolean(),
  /** The device's word, whole, beside the station's. Neither replaces the other. */
  record: recordPayloadSchema,
  comparison: comparisonSchema,
  /** The pilot that is out on this trip, if it still is. */
  forPilot: z.nullable(z.int()),
})
export type ComparedFact = z.infer<typeof comparedFact>
export const comparedFactSchema: z.ZodMiniType<ComparedFact> = comparedFact
