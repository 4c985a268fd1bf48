import { isSamePn } from '../../station/private-number'
import type { FactOf } from '../facts'
import { isInForce, titleOf } from '../papers/in-force'
import type { Paper } from '../papers/paper'
import { needed, type Case, type CommandOf, type Rule, type RuleBook, type Timed } from '../rule'
import { correctEntry } from './correct'
import { setPin } from './pins'
import { imposeRestriction, liftRestriction } from './restrictions'
import { changeSetup, statePosition } from './setup-rules'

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
export const RECORD_RULES: RuleBook<RecordCommand> = rules
