import type { Procedure } from '../../kernel/procedure'
import { byItself } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import { BOOKS } from './books'
import { RECORD_RULES, type RecordCommand } from './commands'
import { EVOLVE } from './evolve'
import { recordFactSchema, type RecordFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { STATE } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    records: { state: object; fact: RecordFact; command: RecordCommand; paper: never }
  }
}

/** Notes, reprints and signatures for papers, and the corrections that format 1 made. */
export const records: Procedure<'records'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: recordFactSchema,
  rules: RECORD_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: {
    noteWritten: byItself(phrase('putRight.note'), { note: 'text' }),
    limitReached: null,
    papersReprinted: null,
    papersSignedFor: byItself(phrase('putRight.signature'), { locoPilot: 'name' }),
    entryCorrected: null,
  },
  papers: {},
}
