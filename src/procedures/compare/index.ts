import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { COMPARE_RULES, type CompareCommand } from './commands'
import { EVOLVE } from './evolve'
import { comparedFactSchema, type ComparedFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { STATE, type CompareState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    compare: { state: CompareState; fact: ComparedFact; command: CompareCommand; paper: never }
  }
}

/** Comparing an in-charge's record with the station's (Precaution 18). */
export const compare: Procedure<'compare'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: comparedFactSchema,
  rules: COMPARE_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  // It is the device's word. A second scan takes its place.
  slips: { recordCompared: null },
  papers: {},
}
