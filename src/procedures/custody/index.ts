import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { CUSTODY_RULES, type CustodyCommand } from './commands'
import { EVOLVE } from './evolve'
import { custodyFactSchema, type CustodyFact } from './facts'
import { HELP, type CustodyForm } from './help'
import { en } from './messages/en'
import { STATE } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    custody: { state: object; fact: CustodyFact; command: CustodyCommand; paper: never; form: CustodyForm }
  }
}

/** What befalls the journal itself: its key, damage, a restore, retiring a tablet, and inspection. */
export const custody: Procedure<'custody'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: custodyFactSchema,
  rules: CUSTODY_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  // These befell the books themselves, or are an inspector's.
  slips: {
    keyRecorded: null,
    damageFound: null,
    journalRestored: null,
    booksSetAside: null,
    tabletRetired: null,
    inspectionRemarked: null,
  },
  papers: {},
}
