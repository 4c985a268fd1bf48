import type { Procedure } from '../../kernel/procedure'
import { isPlace, lineOf } from '../../station/lines'
import { BOOKS } from './books'
import { COMMUNICATION_RULES, type CommunicationCommand } from './commands'
import { EVOLVE } from './evolve'
import { communicationFactSchema, type CommunicationFact } from './facts'
import { HELP } from './help'
import { communicationMachine, decideForCommunication } from './machine'
import { en } from './messages/en'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type CommunicationState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    communication: {
      state: CommunicationState
      fact: CommunicationFact
      command: CommunicationCommand
      paper: never
    }
  }
}

/** Failure of communication with a siding line (App. XVII B(6)). */
export const communication: Procedure<'communication'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: communicationFactSchema,
  rules: COMMUNICATION_RULES,
  machine: communicationMachine,
  decide: decideForCommunication,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  followSetup: (_, { setup, failures }) => ({
    failures: Object.fromEntries(
      Object.entries(failures).filter(([id]) => isPlace(setup, id) && lineOf(setup, id) === id),
    ),
  }),
}
