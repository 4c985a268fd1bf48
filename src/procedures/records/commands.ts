import type { FactOf } from '../../kernel/facts'
import { isInForce, titleOf } from '../../kernel/papers/in-force'
import { needed, type Case, type CommandOf, type Rule, type Rules, type Timed } from '../../kernel/rule'
import { isSamePn } from '../../station/private-number'
import type { Paper } from '../pilots/papers/paper'
import { imposeRestriction, liftRestriction } from '../pilots/restrictions'
import { changeSetup, statePosition } from '../setup/commands'
import { setPin } from '../setup/pins'
import { correctEntry } from './correct'

// Entries that have no states to them.

const writeNote: Rule<Case<Timed & { type: 'writeNote'; text: string }>> = {
  checks: { written: ({ command }) => needed(command.text === '', 'note') },
  facts: ({ command: { text, happenedAt } }) => [{ type: 'noteWritten', text, happenedAt }],
}

const recordPnSheet: Rule<Case<{ type: 'recordPnSheet' } & Omit<FactOf<'pnSheetRecorded'>, 'type'>>> = {
  checks: { numbered: ({ command }) => needed(command.sheet === '', 'sheet', 'BWM3.22') },
  facts: ({ command: { sheet, status } }) => [{ type: 'pnSheetRecorded', sheet, status }],
}

const cancelPn: Rule<Case<{ type: 'cancelPn'; pn: string; reason: string }>> = {
  checks: {
    explained: ({ position, command }) =>
      needed(command.reason === '' && !isSamePn(command.pn, position.pns.lastGiven), 'reason', 'BWM3.22.c'),
  },
  facts: ({ command: { pn, reason } }) => [{ type: 'pnCancelled', pn, reason }],
}

const reprint: Rule<Case<{ type: 'reprint'; entry: number; papers: Paper[] }>> = {
  checks: {},
  facts: ({ position, command: { entry, papers } }) => {
    const inForce = papers.slice(0, 1).some((paper) => isInForce(position, entry, paper))
    return [
      { type: 'papersReprinted', entry, title: titleOf(papers), copy: inForce ? 'duplicate' : 'record' },
    ]
  },
}

const rules = {
  changeSetup,
  statePosition,
  writeNote,
  recordPnSheet,
  cancelPn,
  reprint,
  imposeRestriction,
  liftRestriction,
  correctEntry,
  setPin,
}

export type RecordCommand = CommandOf<typeof rules>
export const RECORD_RULES: Rules<RecordCommand> = rules
