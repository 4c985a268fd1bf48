import * as z from 'zod/mini'

/** Stored with each diary line, for the inspector's views. */
const filing = z.object({
  entry: z.int(),
  day: z.string(),
  at: z.number(),
  recordedAt: z.number(),
  terms: z.array(z.string()),
})
export type Filing = z.infer<typeof filing>
export const filingSchema: z.ZodMiniType<Filing> = filing
