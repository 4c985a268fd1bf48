import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences } from '../../messages/phrase'
import type { ComparedFact } from './facts'

export const BOOKS: Books<ComparedFact> = {
  recordCompared: diaryOnly(
    ({
      fact: {
        comparison: { agreed, differences },
        record: { name, subject },
      },
    }) => ({
      text: sentences(
        phrase('did.compared', { name, subject, agreed, count: differences.length }),
        ...differences,
      ),
      irregular: differences.length > 0,
    }),
    ({ fact }) => [{ person: fact.record.name }],
  ),
}
