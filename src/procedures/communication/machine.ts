import { setup, type AnyStateMachine } from 'xstate'
import type { Recorded } from '../../kernel/facts'
import { ask, commandsOf, guardsOf, tell, machineTypes, type Standing } from '../../kernel/machine'
import type { Position } from '../../kernel/position'
import {
  needed,
  refuse,
  ruleFor,
  type Case,
  type Decision,
  type Rule,
  type Rules,
  type Timed,
} from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { isPlace, lineName, lineOf, STATION } from '../../station/lines'
import type { Means } from '../../station/setup'
import type { CommunicationFact } from './facts'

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

const declareFailure: Rule<Case<DeclareFailure>> = {
  checks: {
    noMeansWorks: ({ command }) => needed(!command.noMeansWorks, 'noMeansWorks', 'XVII.B.6.i', 'Reading.5'),
  },
  facts: ({ position, command: { sectionId, note, happenedAt } }) => [
    { type: 'communicationFailed', lineId: lineOf(position.setup, sectionId), note, happenedAt },
  ],
}

const restoreCommunication: Rule<Case<RestoreCommunication>> = {
  checks: {},
  facts: ({ position, command: { sectionId, means, happenedAt } }) => [
    { type: 'communicationRestored', lineId: lineOf(position.setup, sectionId), means, happenedAt },
  ],
}

export const COMMUNICATION_RULES: Rules<CommunicationCommand> = { declareFailure, restoreCommunication }

const commands = commandsOf(COMMUNICATION_RULES)

/** Communication with one siding line. What a failure means for each pilot is in `pilots/plan.ts`. */
export const communicationMachine: AnyStateMachine = setup({
  types: machineTypes(),
  guards: guardsOf(COMMUNICATION_RULES),
  actions: { record: () => undefined },
}).createMachine({
  id: 'communication',
  initial: 'working',
  states: {
    working: { on: { ...commands('declareFailure'), communicationFailed: 'failed' } },
    failed: { on: { ...commands('restoreCommunication'), communicationRestored: 'working' } },
  },
})

function standingOf({ failures }: Position, lineId: string): Standing<object> {
  return { machine: communicationMachine, phase: lineId in failures ? 'failed' : 'working', context: {} }
}

export function decideForCommunication(subject: Case<CommunicationCommand>): Decision {
  const { position, command } = subject
  if (command.sectionId === STATION || !isPlace(position.setup, command.sectionId))
    return { facts: [], refusals: [refuse(phrase('refusal.needed'), ['Reading.5'], 'line')] }
  const lineId = lineOf(position.setup, command.sectionId)
  const already = command.type === 'declareFailure' ? 'refusal.alreadyFailed' : 'refusal.notFailed'
  return ask(standingOf(position, lineId), ruleFor(COMMUNICATION_RULES, subject), subject, () =>
    refuse(phrase(already, { line: lineName(position.setup, lineId) }), ['Reading.5']),
  )
}

export function applyToCommunication(position: Position, entry: Recorded<CommunicationFact>): Position {
  const { lineId } = entry.fact
  const { [lineId]: since = entry.happenedAt, ...others } = position.failures
  const failed = tell(standingOf(position, lineId), entry).phase === 'failed'
  return { ...position, failures: failed ? { ...others, [lineId]: since } : others }
}
