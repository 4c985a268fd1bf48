import * as z from 'zod/mini'
import { holdsChanged, holdSchema } from '../../procedures/pilots/books/holds'
import { tripStepSchema, tripStepsOf } from '../../procedures/pilots/books/trips'
import type { Recorded } from '../facts'
import type { Position } from '../position'
import type { DiaryLine } from './diary-line'
import type { LedgerLine } from './ledger'
import { termsFor } from './terms'

/** Stored with each diary line, for the inspector's views. */
const filing = z.object({
  entry: z.int(),
  day: z.string(),
  at: z.number(),
  recordedAt: z.number(),
  terms: z.array(z.string()),
  holds: z.array(holdSchema),
  trips: z.array(tripStepSchema),
})
export type Filing = z.infer<typeof filing>
export const filingSchema: z.ZodMiniType<Filing> = filing

export function filed(
  before: Position,
  entry: Recorded,
  after: Position,
  line: DiaryLine,
  ledger: LedgerLine[],
): DiaryLine & Filing {
  return {
    ...line,
    recordedAt: entry.recordedAt,
    terms: termsFor(before, entry, line, ledger),
    holds: holdsChanged(before, after),
    trips: tripStepsOf(before, entry),
  }
}
