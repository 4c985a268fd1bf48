import type { Procedure } from '../../kernel/procedure'
import { refuse } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import { BOOKS } from './books'
import { RAKE_RULES, type RakeCommand } from './commands'
import { EVOLVE, rakesUnder } from './evolve'
import { rakeFactSchema, type RakeFact } from './facts'
import { filedFor } from './filed'
import { followPilots } from './follow'
import { HELP } from './help'
import { en } from './messages/en'
import { isSiding, standsInSiding } from './rake'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type RakesState } from './state'
import { declared } from './words'

declare module '../../kernel/registry' {
  interface Procedures {
    rakes: { state: RakesState; fact: RakeFact; command: RakeCommand; paper: never }
  }
}

/** The rake book: what stands where, and since when. A rake holds no section. */
export const rakes: Procedure<'rakes'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: rakeFactSchema,
  rules: RAKE_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  follow: followPilots,
  followSetup: rakesUnder,
  file: filedFor,
  openMatters: (position, words) => position.rakes.map((rake) => words(declared(position, rake))),
  obstacleToSetup({ rakes }, after) {
    const stranded = rakes.find((rake) => standsInSiding(rake) && !isSiding(after, rake.at))
    return stranded
      ? refuse(phrase('refusal.rake.inSiding', { rake: stranded.name, siding: stranded.siding }), [])
      : null
  },
}
