import { setup, type AnyStateMachine } from 'xstate'
import { dutyPhaseSchema, type Duty } from '../../kernel/books/declaration'
import type { Recorded } from '../../kernel/facts'
import { ask, commandsOf, guardsOf, tell, machineTypes, type Standing } from '../../kernel/machine'
import type { Position } from '../../kernel/position'
import { refuse, ruleFor, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { DUTY_RULES, HANDOVER_CLAUSES, type DutyCommand } from './commands'
import { statementOf } from './statement'

const commands = commandsOf(DUTY_RULES)

/** Who is in charge of the station. The outgoing SM is, until the reliever signs (Reading 10). */
export const dutyMachine: AnyStateMachine = setup({
  types: machineTypes(),
  guards: guardsOf(DUTY_RULES),
  actions: { record: () => undefined },
}).createMachine({
  id: 'duty',
  initial: 'vacant',
  states: {
    // If damage has taken the opening entry, the station is open all the same.
    vacant: {
      on: {
        ...commands('openStation'),
        stationOpened: 'onDuty',
        dutyTakenOver: 'onDuty',
        damageFound: 'onDuty',
      },
    },
    onDuty: {
      on: { ...commands('declare', 'takeOverAlone'), dutyDeclared: 'declared', dutyTakenOver: 'onDuty' },
    },
    declared: {
      on: {
        ...commands('declare', 'takeOver', 'takeOverAlone'),
        dutyTakenOver: 'onDuty',
        positionChanged: 'declarationOutOfDate',
      },
    },
    declarationOutOfDate: {
      on: { ...commands('declare', 'takeOverAlone'), dutyDeclared: 'declared', dutyTakenOver: 'onDuty' },
    },
  },
})

const standingOf = ({ phase }: Duty): Standing<object> => ({ machine: dutyMachine, phase, context: {} })

export function decideForDuty(subject: Case<DutyCommand>): Decision {
  const { duty } = subject.position
  const reason =
    subject.command.type === 'openStation' ? 'refusal.alreadyOpen' : (`turn.${duty.phase}` as const)
  return ask(standingOf(duty), ruleFor(DUTY_RULES, subject), subject, () =>
    refuse(phrase(reason), [...HANDOVER_CLAUSES, 'Reading.10']),
  )
}

/** Takes the position with the entry already applied to all but the duty. */
export function dutyAfter(position: Position, entry: Recorded): Duty {
  const { duty } = position
  const { fact, number, happenedAt } = entry
  const phaseOn = (event: string): Duty['phase'] =>
    dutyPhaseSchema.parse(tell(standingOf(duty), entry, event).phase)
  if (fact.type === 'stationOpened' || fact.type === 'dutyTakenOver') {
    const sm = fact.type === 'stationOpened' ? fact.sm : fact.reliever.sm
    return { phase: phaseOn(fact.type), sm, since: happenedAt, firstEntry: number, declaration: null }
  }
  if (fact.type === 'dutyDeclared')
    return {
      ...duty,
      phase: phaseOn(fact.type),
      declaration: { statement: fact.statement, outgoing: fact.outgoing },
    }
  if (fact.type === 'damageFound' && duty.phase === 'vacant' && !position.device)
    return { ...duty, phase: phaseOn(fact.type) }
  const changed =
    duty.declaration && JSON.stringify(duty.declaration.statement) !== JSON.stringify(statementOf(position))
  return changed ? { ...duty, phase: phaseOn('positionChanged'), declaration: null } : duty
}
