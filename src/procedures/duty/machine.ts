import { machineOf, type Machine } from '../../kernel/machine'
import { refuse } from '../../kernel/refusal'
import type { Case, Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { DUTY_RULES, HANDOVER_CLAUSES, type DutyCommand } from './commands'
import type { DutyFact } from './facts'
import type { DutyState } from './state'

type Heard = DutyFact | { type: 'damageFound' | 'positionChanged' }

/** Who is in charge of the station. The outgoing SM is, until the reliever signs (Reading 10). */
export const dutyMachine: Machine<DutyState['handover']['phase'], null, Heard, DutyCommand['type']> =
  machineOf({
    id: 'duty',
    initial: 'vacant',
    rules: DUTY_RULES,
    states: {
      // If damage has taken the opening entry, the station is open all the same.
      vacant: {
        takes: ['openStation'],
        on: { stationOpened: 'onDuty', dutyTakenOver: 'onDuty', damageFound: 'onDuty' },
      },
      onDuty: {
        takes: ['declare', 'takeOverAlone'],
        on: { dutyDeclared: 'declared', dutyTakenOver: 'onDuty' },
      },
      declared: {
        takes: ['declare', 'takeOver', 'takeOverAlone'],
        on: { dutyTakenOver: 'onDuty', positionChanged: 'declarationOutOfDate' },
      },
      declarationOutOfDate: {
        takes: ['declare', 'takeOverAlone'],
        on: { dutyDeclared: 'declared', dutyTakenOver: 'onDuty' },
      },
    },
  })

export function decideForDuty(subject: Case<DutyCommand>): Decision {
  const { phase } = subject.position.handover
  const reason = subject.command.type === 'openStation' ? 'refusal.alreadyOpen' : (`turn.${phase}` as const)
  return dutyMachine.ask(phase, subject, () => refuse(phrase(reason), [...HANDOVER_CLAUSES, 'Reading.10']))
}
