import type { Procedure } from '../../kernel/procedure'
import { refuse } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import { isSameStationLine } from '../../station/station-line'
import { BOOKS } from './books'
import { LOAD_RULES, type LoadCommand } from './commands'
import { EVOLVE } from './evolve'
import { loadFactSchema, type LoadFact } from './facts'
import { HELP } from './help'
import { loadText, standsText } from './load'
import { en } from './messages/en'
import { STABLING_PACKS } from './pack'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type StabledLoadsState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    stabledLoads: { state: StabledLoadsState; fact: LoadFact; command: LoadCommand; paper: never }
  }
}

/** The register of loads stabled on the station's lines. It knows what stands, and never that a line is free. */
export const stabledLoads: Procedure<'stabledLoads'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: loadFactSchema,
  rules: LOAD_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  packs: STABLING_PACKS,
  papers: {},
  openMatters: ({ stabledLoads }, words) => stabledLoads.map((load) => words(loadText(load))),
  stabledOn: ({ stabledLoads }, line) =>
    stabledLoads.filter((load) => isSameStationLine(load.line, line)).map(standsText),
  // Under another name, the line would no longer warn of its load.
  obstacleToSetup({ setup, stabledLoads }, after) {
    const lost = stabledLoads.find(({ line }) => {
      const isIt = (one: string): boolean => isSameStationLine(one, line)
      return setup.receptionLines.some(isIt) && !after.receptionLines.some(isIt)
    })
    return lost
      ? refuse(phrase('refusal.lineHasLoad', { line: lost.line, train: lost.train }), ['Precaution.26'])
      : null
  },
}
