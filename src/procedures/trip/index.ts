import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { TRIP_RULES, type TripCommand } from './commands'
import { fileEnded } from './ended'
import { EVOLVE } from './evolve'
import { tripFactSchema, type TripFact } from './facts'
import { HELP } from './help'
import { decideForTrip, tripMachine } from './machine'
import { en } from './messages/en'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type TripState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    trip: { state: TripState; fact: TripFact; command: TripCommand; paper: never }
  }
}

/** A trip as its pilot in-charge works it. */
export const trip: Procedure<'trip'> = {
  state: STATE,
  messages: en,
  help: HELP,
  keeper: 'pilot-in-charge',
  facts: tripFactSchema,
  rules: TRIP_RULES,
  machine: tripMachine,
  decide: decideForTrip,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  file: fileEnded,
  isInForce: ({ working }, entry) => working?.authority === entry && !working.written?.outdated,
}
