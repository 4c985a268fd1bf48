import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { DUTY_RULES, type DutyCommand } from './commands'
import { EVOLVE, followHandover } from './evolve'
import { dutyFactSchema, type DutyFact } from './facts'
import { HELP, type DutyForm } from './help'
import { decideForDuty, dutyMachine } from './machine'
import { en } from './messages/en'
import { STATE, type DutyState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    duty: { state: DutyState; fact: DutyFact; command: DutyCommand; paper: never; form: DutyForm }
  }
}

/** Opening the station, and the change of duty (App. XVII A(1)(xi) and B(7)). */
export const duty: Procedure<'duty'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: dutyFactSchema,
  rules: DUTY_RULES,
  machine: dutyMachine,
  decide: decideForDuty,
  evolve: EVOLVE,
  books: BOOKS,
  // What is signed for stays as it was signed.
  slips: { stationOpened: null, dutyDeclared: null, dutyTakenOver: null },
  papers: {},
  follow: followHandover,
}
