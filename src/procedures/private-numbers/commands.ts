import { checkPnGiven, checkPnReceived, pnToGive } from '../../kernel/private-numbers'
import { needed } from '../../kernel/refusal'
import type { OfType } from '../../kernel/registry'
import { ANY_KEEPER, type Case, type CommandOf, type Rule, type Rules, type Timed } from '../../kernel/rule'
import { isSamePn } from '../../station/private-number'
import type { PnFact } from './facts'

const recordPnSheet: Rule<
  Case<{ type: 'recordPnSheet' } & Pick<OfType<PnFact, 'pnSheetRecorded'>, 'sheet' | 'status'>>
> = {
  keepers: ANY_KEEPER,
  checks: { numbered: ({ command }) => needed(command.sheet === '', 'sheet', 'BWM3.22') },
  facts: ({ command: { sheet, status } }) => [{ type: 'pnSheetRecorded', sheet, status }],
}

const cancelPn: Rule<Case<{ type: 'cancelPn'; pn: string; reason: string }>> = {
  keepers: ANY_KEEPER,
  checks: {
    explained: ({ position, command }) =>
      needed(command.reason === '' && !isSamePn(command.pn, position.pns.lastGiven), 'reason', 'BWM3.22.c'),
  },
  facts: ({ command: { pn, reason } }) => [{ type: 'pnCancelled', pn, reason }],
}

export const PN_WAYS = ['given', 'received', 'both'] as const

interface PassPn extends Timed, Pick<OfType<PnFact, 'pnPassed'>, 'purpose' | 'party' | 'train' | 'remark'> {
  type: 'passPn'
  way: (typeof PN_WAYS)[number]
  pn: string
  theirPn: string
}

const passPn: Rule<Case<PassPn>> = {
  checks: {
    partyNamed: ({ command }) => needed(command.party === '', 'pnParty'),
    // The train goes against each number on the sheet.
    trainNamed: ({ command }) =>
      needed(command.purpose === 'line-clear' && command.train === '', 'train', 'BWM3.22'),
    explained: ({ command }) => needed(command.purpose === 'other' && command.remark === '', 'remarks'),
    ownPn: (subject) =>
      subject.command.way === 'received' ? null : checkPnGiven(subject, subject.command.pn, 'BWM3.22'),
    theirPn: ({ position, command: { way, party, theirPn } }) =>
      way === 'given' ? null : checkPnReceived(position, { pn: theirPn, from: party }, ['BWM3.22']),
  },
  facts(subject) {
    const { purpose, party, train, remark, way, pn, theirPn, happenedAt } = subject.command
    const pnGiven = way === 'received' ? null : pnToGive(subject, pn)
    const pnReceived = way === 'given' ? null : theirPn
    return [{ type: 'pnPassed', purpose, party, train, pnGiven, pnReceived, remark, happenedAt }]
  },
}

const rules = { recordPnSheet, cancelPn, passPn }
export type PnCommand = CommandOf<typeof rules>
export const PN_RULES: Rules<PnCommand> = rules
