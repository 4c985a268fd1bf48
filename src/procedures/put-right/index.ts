import { NO_STATE } from '../../kernel/position'
import type { Procedure } from '../../kernel/procedure'
import { isPuttingRight } from '../../kernel/put-right/effective'
import { BOOKS } from './books'
import { correctValue, type CorrectValue } from './correct'
import { putRightFactSchema, type PutRightFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { strikeEntry, type StrikeEntry } from './strike'

declare module '../../kernel/registry' {
  interface Procedures {
    putRight: { state: object; fact: PutRightFact; command: StrikeEntry | CorrectValue; paper: never }
  }
}

/** Striking out a report, and correcting a value (Precaution 7). The kernel works out what follows. */
export const putRight: Procedure<'putRight'> = {
  state: NO_STATE,
  messages: en,
  help: HELP,
  facts: putRightFactSchema,
  rules: { strikeEntry, correctValue },
  evolve: { entriesStruck: null, valueCorrected: null },
  books: BOOKS,
  // A step struck by mistake is entered again, and a wrong correction is corrected.
  slips: { entriesStruck: null, valueCorrected: null },
  papers: {},
  looksBack: (fact) => (isPuttingRight(fact) ? fact.reach : null),
}
