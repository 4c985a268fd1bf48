import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences } from '../../messages/phrase'
import { securingText } from '../device/public'
import type { ComparedFact } from './facts'

export const BOOKS: Books<ComparedFact> = {
  recordCompared: diaryOnly(
    ({
      fact: {
        comparison: { agreed, differences },
        record: { name, subject, securing = [] },
      },
    }) => ({
      text: sentences(
        phrase('did.compared', { name, subject, agreed, count: differences.length }),
        ...differences,
        ...securing.map(securingText),
      ),
      irregular: differences.length > 0 || securing.some(({ answer }) => answer === 'not-confirmed'),
    }),
    ({ fact }) => [{ person: fact.record.name }],
  ),
}
