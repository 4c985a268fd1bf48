import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { AMENDMENT_RULES, type AmendmentCommand } from './commands'
import { EVOLVE, followFirstEdition, withoutFormerSms } from './evolve'
import { amendmentFactSchema, type AmendmentFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { STATE, type AmendmentsState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    amendments: { state: AmendmentsState; fact: AmendmentFact; command: AmendmentCommand; paper: never }
  }
}

/** What each update changed in the rule packs, and which SMs have signed for it (SR 2.03.3). */
export const amendments: Procedure<'amendments'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: amendmentFactSchema,
  rules: AMENDMENT_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  // What is signed for stays as it was signed.
  slips: { rulesChanged: null, rulesSigned: null },
  papers: {},
  follow: followFirstEdition,
  followSetup: withoutFormerSms,
}
