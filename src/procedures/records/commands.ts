import { needed, refuse } from '../../kernel/refusal'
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
import { phrase } from '../../messages/phrase'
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

type Signing = Consulting<{
  type: 'signForPapers'
  entry: number
  papers: Paper[]
  name: string
  signature: string
}>

const toSignFor = ({ position, command: { entry, papers }, everyone }: Signing): Paper[] =>
  papers.filter((paper) => everyone.isSignedFor(paper) && everyone.isInForce(position, entry, paper))

/** The Loco Pilot's acknowledgement, by finger. No step waits for it. */
const signForPapers: Rule<Signing> = {
  keepers: ANY_KEEPER,
  checks: {
    stillInForce: (subject) =>
      toSignFor(subject).length > 0 ? null : refuse(phrase('refusal.nothingToSignFor'), []),
    signed: ({ command }) => needed(command.signature === '', 'signature'),
  },
  facts(subject) {
    const { entry, name, signature } = subject.command
    const titles = toSignFor(subject).map((paper) => subject.everyone.titleOf([paper]))
    return [{ type: 'papersSignedFor', entry, titles, name, signature }]
  },
}

const rules = { writeNote, reprint, signForPapers }
export type RecordCommand = CommandOf<typeof rules>
export const RECORD_RULES: Rules<RecordCommand> = rules
