import { ledgerPerson } from '../../kernel/books/ledger'
import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { PnFact } from './facts'

const why = (reason: string): Phrase => quoted(reason) ?? phrase('ledger.sameAsLast')

/** Reads back the diary's line for a sheet. */
export function sheetRecordIn({ key, values }: Phrase): { sheet: string; inUse: boolean } | null {
  const sheet = values?.sheet
  return typeof sheet === 'string'
    ? { sheet, inUse: key === phrase('did.sheet.in-use', { sheet }).key }
    : null
}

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
  pnPassed: {
    diary: ({ fact: { purpose, party, train, pnGiven, pnReceived, remark } }) => ({
      text: sentences(
        phrase(`pnPurpose.${purpose}.said`),
        train && phrase('did.pnForTrain', { train }),
        pnGiven && phrase('did.pnTo', { pn: pnGiven, name: party }),
        pnReceived && phrase('did.pnFrom', { pn: pnReceived, name: party }),
        quoted(remark),
      ),
    }),
    ledger: ({ fact: { purpose, party, train, pnGiven, pnReceived, remark } }) => ({
      given: pnGiven,
      received: pnReceived === null ? null : { pn: pnReceived, from: party },
      givenTo: ledgerPerson(party),
      pilot: train,
      purpose: sentences(phrase(`pnPurpose.${purpose}.said`), quoted(remark)),
    }),
    register: null,
    search: ({ fact: { party, train } }) => [{ person: party, train }],
  },
}
