import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { SECURING_RULES, type SecuringCommand } from './commands'
import { EVOLVE, follow } from './evolve'
import { securingFactSchema, type SecuringFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type SecuringState } from './state'
import { unsecuredText } from './words'

declare module '../../kernel/registry' {
  interface Procedures {
    securing: { state: SecuringState; fact: SecuringFact; command: SecuringCommand; paper: never }
  }
}

/** A named person's answer for wagons or an engine left standing (App. XVII I(5), Precaution 26). */
export const securing: Procedure<'securing'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: securingFactSchema,
  rules: SECURING_RULES,
  evolve: EVOLVE,
  follow,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  openMatters: ({ unsecured }, words) => unsecured.map((left) => words(unsecuredText(left))),
}
