import * as z from 'zod/mini'
import type { ClauseId } from './clause-id'

// What a procedure builds the schema of its packs from. A pack names the clause behind each step, because railways number them differently.

const sentence = z.string().check(z.minLength(1))
const kmph = z.int().check(z.positive())
const metres = z.int().check(z.nonnegative())
/** `faultsOf` checks that the clause exists. */
const clause = z.custom<ClauseId>((value) => typeof value === 'string')
const cites = <const Name extends string>(...steps: Name[]): z.ZodMiniType<Record<Name, ClauseId>> =>
  z.record(z.enum(steps), clause)

const pack = z.strictObject({
  /** Stored in the set-up, so it never changes. */
  id: sentence,
  railway: sentence,
  source: sentence,
  amendment: z.nullable(sentence),
  clauses: z.record(z.string(), sentence),
})

export const PACK_PARTS = { sentence, kmph, metres, clause, cites, pack }
