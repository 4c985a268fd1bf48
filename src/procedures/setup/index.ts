import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { SETUP_RULES, type SetupCommand } from './commands'
import { EVOLVE, withFormerStaff } from './evolve'
import { setupFactSchema, type SetupFact } from './facts'
import { HELP, type SetupForm } from './help'
import { en } from './messages/en'
import { STATE, type SetupState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    setup: { state: SetupState; fact: SetupFact; command: SetupCommand; paper: never; form: SetupForm }
  }
}

/** Changing the station's set-up, its staff and their PINs. */
export const setup: Procedure<'setup'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: setupFactSchema,
  rules: SETUP_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  // The set-up is put right by changing it again.
  slips: { setupChanged: null, pinSet: null },
  papers: {},
  followSetup: withFormerStaff,
  follow: ({ fact }) => (fact.type === 'dutyTakenOver' ? { setupChanges: STATE.empty.setupChanges } : null),
}
