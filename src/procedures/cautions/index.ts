import { checkLinesUnchanged } from '../../kernel/matters'
import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { CAUTION_RULES, type CautionCommand } from './commands'
import { EVOLVE } from './evolve'
import { cautionFactSchema, type CautionFact } from './facts'
import { HELP } from './help'
import { messageInForce } from './message'
import { en } from './messages/en'
import { file } from './register'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type CautionsState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    cautions: { state: CautionsState; fact: CautionFact; command: CautionCommand; paper: never }
  }
}

/** The caution register: messages received for the main line, beside every other restriction in force. */
export const cautions: Procedure<'cautions'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: cautionFactSchema,
  rules: CAUTION_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  file,
  openMatters: ({ setup, cautionMessages }, words) =>
    cautionMessages.map((message) => {
      const text = words(messageInForce(setup, message))
      return message.pn === null ? text : { text, pn: message.pn }
    }),
  obstacleToSetup: ({ setup, cautionMessages }, after) =>
    checkLinesUnchanged(
      setup,
      after,
      cautionMessages.flatMap(({ on }) => on),
    ),
}
