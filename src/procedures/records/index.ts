import { NO_STATE } from '../../kernel/position'
import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { RECORD_RULES, type RecordCommand } from './commands'
import { EVOLVE } from './evolve'
import { recordFactSchema, type RecordFact } from './facts'
import { en } from './messages/en'

declare module '../../kernel/registry' {
  interface Procedures {
    records: { state: object; fact: RecordFact; command: RecordCommand; paper: never }
  }
}

/** Notes, corrections and reprints. */
export const records: Procedure<'records'> = {
  state: NO_STATE,
  messages: en,
  facts: recordFactSchema,
  rules: RECORD_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  papers: {},
}
