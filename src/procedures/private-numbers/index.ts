import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { PN_RULES, type PnCommand } from './commands'
import { EVOLVE } from './evolve'
import { pnFactSchema, type PnFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { SLIPS } from './slips'
import { STATE } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    privateNumbers: { state: object; fact: PnFact; command: PnCommand; paper: never }
  }
}

/** PN sheets, cancelling a number, and the PNs that no other procedure gives or receives (BWM 3.22). */
export const privateNumbers: Procedure<'privateNumbers'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: pnFactSchema,
  rules: PN_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  papers: {},
}
