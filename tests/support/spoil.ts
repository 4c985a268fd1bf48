import { expect } from 'vitest'
import type { Command, OfType } from '../../src/kernel/registry'
import type { FieldName, MessageKey } from '../../src/messages/phrase'
import { MORNING, type TestBooks } from './station'

/** The field that a refusal points to, or its message. */
type Why = FieldName | MessageKey

/** A time before anything in a test's books. */
export const TOO_EARLY = [{ happenedAt: MORNING }, 'refusal.timeTooEarly'] as const

/** The command must be refused for this reason and no other. */
export function refusedFor(books: TestBooks, command: Command, why: Why, witness: string | null = null) {
  const { refusals } = books.give(command, witness)
  const given = refusals.map(({ field, reason }) => (field === why ? field : reason.key))
  expect(given, JSON.stringify({ command, refusals })).toEqual([why])
}

/** Spoils a command in each way in turn. Then it gives it unspoilt, which shows that nothing else stood in its way. */
export function spoilEach<Type extends Command['type']>(
  books: TestBooks,
  good: Command & { type: Type },
  ways: (readonly [changes: NoInfer<Partial<OfType<Command, Type>>>, why: Why])[],
  witness: string | null = null,
) {
  // With their generic types, the compiler would try every command against every other.
  const changed = (command: Command, changes: object): Command => ({ ...command, ...changes })
  for (const [changes, why] of ways) refusedFor(books, changed(good, changes), why, witness)
  return books.must(good, witness).number
}
