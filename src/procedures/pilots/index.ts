import type { Procedure } from '../../kernel/procedure'
import { isIn, judgeBy } from '../../kernel/rule'
import { anyFact } from '../../kernel/upcast'
import { BOOKS } from './books'
import { filedFor } from './books/filed'
import { twoPilotsRemarks } from './books/two-pilots'
import { PILOT_RULES, type PilotCommand } from './commands'
import { copyRow, decideCopy } from './copy/copy-row'
import type { CopyRow } from './copy/row'
import { decideForPilot } from './decide'
import { EVOLVE } from './evolve'
import { pilotFactSchema, type PilotFact } from './facts'
import { HELP } from './help'
import { rowsOf } from './legs'
import { pilotMachine } from './machine'
import { en } from './messages/en'
import { isCarried, PAPERS } from './papers/kinds'
import type { SidingPaper } from './papers/paper'
import { followPuttingRight, PUTTING_RIGHT } from './putting-right'
import { SECTIONS_BOOKS } from './sections/books'
import { SECTION_RULES, type SectionCommand } from './sections/commands'
import { SECTIONS_EVOLVE } from './sections/evolve'
import { sectionFactSchema, type SectionFact } from './sections/facts'
import { checkBusyLinesUnchanged, sectionsUnder } from './sections/setup-change'
import { SECTION_SLIPS } from './sections/slips'
import { SLIPS } from './slips'
import { STATE, type PilotsState } from './state'
import { decideDispatch } from './trip-code'

declare module '../../kernel/registry' {
  interface Procedures {
    pilots: {
      state: PilotsState
      fact: PilotFact | SectionFact
      command: PilotCommand | SectionCommand | CopyRow
      paper: SidingPaper
    }
  }
}

/** Sending pilots into sidings and bringing them out (App. XVII). */
export const pilots: Procedure<'pilots'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: anyFact(pilotFactSchema, sectionFactSchema),
  rules: { ...PILOT_RULES, ...SECTION_RULES, copyRow },
  machine: pilotMachine,
  decide({ command, ...given }) {
    if (isIn<SectionCommand>(SECTION_RULES, command)) return judgeBy(SECTION_RULES, { ...given, command })
    if (command.type === 'copyRow') return decideCopy({ ...given, command })
    return command.type === 'sendPilot'
      ? decideDispatch({ ...given, command })
      : decideForPilot({ ...given, command })
  },
  evolve: { ...EVOLVE, ...SECTIONS_EVOLVE },
  books: { ...BOOKS, ...SECTIONS_BOOKS },
  slips: { ...SLIPS, ...SECTION_SLIPS },
  puttingRight: PUTTING_RIGHT,
  looksBack: (fact) =>
    fact.type === 'arrivalTakenBack'
      ? { runs: [{ from: fact.arrival, until: fact.arrival }], earlier: [] }
      : null,
  papers: PAPERS,
  isInForce: isCarried,
  obstacleToSetup: checkBusyLinesUnchanged,
  followSetup: sectionsUnder,
  follow: followPuttingRight,
  remarksFor: twoPilotsRemarks,
  file: filedFor,
  registerSections({ setup, sections, pilots, device }) {
    const openRows = rowsOf(pilots.flatMap(({ legs }) => legs))
    // Those since removed from the set-up come last.
    const ids = device ? [] : [...new Set([...setup.sections.map(({ id }) => id), ...Object.keys(sections)])]
    return ids.map((sectionId) => ({ sectionId, name: sections[sectionId]?.name ?? '', openRows }))
  },
}
