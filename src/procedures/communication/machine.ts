import { machineOf, type Machine } from '../../kernel/machine'
import type { Position } from '../../kernel/position'
import { refuse } from '../../kernel/refusal'
import { refused, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { isPlace, lineName, lineOf, STATION } from '../../station/lines'
import { COMMUNICATION_RULES, type CommunicationCommand } from './commands'
import type { CommunicationFact } from './facts'

type Phase = 'working' | 'failed'

/** Communication with one siding line. What a failure means for each pilot is in `pilots/plan.ts`. */
export const communicationMachine: Machine<Phase, null, CommunicationFact, CommunicationCommand['type']> =
  machineOf({
    id: 'communication',
    initial: 'working',
    rules: COMMUNICATION_RULES,
    states: {
      working: { takes: ['declareFailure'], on: { communicationFailed: 'failed' } },
      failed: { takes: ['restoreCommunication'], on: { communicationRestored: 'working' } },
    },
  })

export const phaseOfLine = ({ failures }: Position, lineId: string): Phase =>
  lineId in failures ? 'failed' : 'working'

export function decideForCommunication(subject: Case<CommunicationCommand>): Decision {
  const { position, command } = subject
  if (command.sectionId === STATION || !isPlace(position.setup, command.sectionId))
    return refused(refuse(phrase('refusal.needed'), ['Reading.5'], 'line'))
  const lineId = lineOf(position.setup, command.sectionId)
  const already = command.type === 'declareFailure' ? 'refusal.alreadyFailed' : 'refusal.notFailed'
  return communicationMachine.ask(phaseOfLine(position, lineId), subject, () =>
    refuse(phrase(already, { line: lineName(position.setup, lineId) }), ['Reading.5']),
  )
}
