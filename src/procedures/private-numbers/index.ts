import { NO_STATE } from '../../kernel/position'
import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { PN_RULES, type PnCommand } from './commands'
import { EVOLVE } from './evolve'
import { pnFactSchema, type PnFact } from './facts'
import { en } from './messages/en'
import { SLIPS } from './slips'

declare module '../../kernel/registry' {
  interface Procedures {
    privateNumbers: { state: object; fact: PnFact; command: PnCommand; paper: never }
  }
}

/** PN sheets, and cancelling a number (BWM 3.22). Giving and receiving one is part of each other procedure. */
export const privateNumbers: Procedure<'privateNumbers'> = {
  state: NO_STATE,
  messages: en,
  facts: pnFactSchema,
  rules: PN_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  papers: {},
}
