import { needed } from '../../kernel/refusal'
import type { OfType } from '../../kernel/registry'
import { ANY_KEEPER, type Case, type CommandOf, type Rule, type Rules } from '../../kernel/rule'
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

const rules = { recordPnSheet, cancelPn }
export type PnCommand = CommandOf<typeof rules>
export const PN_RULES: Rules<PnCommand> = rules
