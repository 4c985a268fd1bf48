import { needed } from '../../kernel/refusal'
import type { Paper } from '../../kernel/registry'
import {
  ANY_KEEPER,
  type Case,
  type CommandOf,
  type Consulting,
  type Rule,
  type Rules,
  type Timed,
} from '../../kernel/rule'
import { personWith } from '../../station/setup'

const writeNote: Rule<Case<Timed & { type: 'writeNote'; text: string }>> = {
  keepers: ANY_KEEPER,
  checks: { written: ({ command }) => needed(command.text === '', 'note') },
  facts: ({ command: { text, happenedAt } }) => [{ type: 'noteWritten', text, happenedAt }],
}

const reprint: Rule<Consulting<{ type: 'reprint'; entry: number; papers: Paper[] }>> = {
  keepers: ANY_KEEPER,
  // Anyone who may read the books may print from them.
  author: ({ position: { setup, device }, moment }) => device?.person ?? personWith(setup, moment.signedIn),
  checks: {},
  facts: ({ position, command: { entry, papers }, everyone }) => {
    const inForce = papers.slice(0, 1).some((paper) => everyone.isInForce(position, entry, paper))
    return [
      {
        type: 'papersReprinted',
        entry,
        title: everyone.titleOf(papers),
        copy: inForce ? 'duplicate' : 'record',
      },
    ]
  },
}

const rules = { writeNote, reprint }
export type RecordCommand = CommandOf<typeof rules>
export const RECORD_RULES: Rules<RecordCommand> = rules
