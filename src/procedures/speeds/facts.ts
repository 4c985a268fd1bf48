import * as z from 'zod/mini'
import { speedOrderSchema } from './papers/order'

const speedFact = z.object({
  type: z.literal('speedCautionIssued'),
  /** The questions in the words they were asked in. */
  answers: z.array(z.object({ question: z.string(), yes: z.boolean() })),
  papers: z.array(speedOrderSchema),
})
export type SpeedFact = z.infer<typeof speedFact>
export const speedFactSchema: z.ZodMiniType<SpeedFact> = speedFact
