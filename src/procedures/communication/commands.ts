import type { Position } from '../../kernel/position'
import { needed } from '../../kernel/refusal'
import type { Case, Check, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { lineOf } from '../../station/lines'
import type { Means } from '../../station/setup'
import type { Instant } from '../../station/time'

interface DeclareFailure extends Timed {
  type: 'declareFailure'
  /** Any section of the line: communication fails for all of it (Reading 5). */
  sectionId: string
  noMeansWorks: boolean
  note: string
}

interface RestoreCommunication extends Timed {
  type: 'restoreCommunication'
  sectionId: string
  means: Means
}

export type CommunicationCommand = DeclareFailure | RestoreCommunication

const after =
  (step: (position: Position, lineId: string) => Instant | undefined): Check<Case<CommunicationCommand>> =>
  (subject) => {
    const { position, command } = subject
    return checkNotBefore(step(position, lineOf(position.setup, command.sectionId)) ?? 0, subject)
  }

const declareFailure: Rule<Case<DeclareFailure>> = {
  checks: {
    noMeansWorks: ({ command }) => needed(!command.noMeansWorks, 'noMeansWorks', 'XVII.B.6.i', 'Reading.5'),
    inOrder: after(({ pastFailures }, line) => pastFailures.find(({ lineId }) => lineId === line)?.to),
  },
  facts: ({ position, command: { sectionId, note, happenedAt } }) => [
    { type: 'communicationFailed', lineId: lineOf(position.setup, sectionId), note, happenedAt },
  ],
}

const restoreCommunication: Rule<Case<RestoreCommunication>> = {
  checks: { inOrder: after(({ failures }, line) => failures[line]) },
  facts: ({ position, command: { sectionId, means, happenedAt } }) => [
    { type: 'communicationRestored', lineId: lineOf(position.setup, sectionId), means, happenedAt },
  ],
}

export const COMMUNICATION_RULES: Rules<CommunicationCommand> = { declareFailure, restoreCommunication }
