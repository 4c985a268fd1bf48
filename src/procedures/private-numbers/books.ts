import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { PnFact } from './facts'

const why = (reason: string): Phrase => quoted(reason) ?? phrase('ledger.sameAsLast')

export const BOOKS: Books<PnFact> = {
  pnSheetRecorded: diaryOnly(({ fact: { sheet, status } }) => ({
    text: phrase(`did.sheet.${status}`, { sheet }),
    irregular: status === 'lost',
  })),
  pnCancelled: {
    diary: ({ fact: { pn, reason } }) => ({
      text: sentences(phrase('did.pnCancelled', { pn }), why(reason)),
    }),
    ledger: ({ fact: { pn, reason } }) => ({ cancelled: pn, pilot: '', purpose: why(reason) }),
    register: null,
    search: null,
  },
}
