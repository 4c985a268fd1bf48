import type { Entered, Evolve } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { withoutRepeats, type Person } from '../../station/setup'
import type { DutyFact } from './facts'
import { dutyMachine } from './machine'
import type { DutyState } from './state'
import { statementOf } from './statement'

const handoverAfter = (
  { handover }: Position,
  heard: Parameters<typeof dutyMachine.after>[2],
  declaration: DutyState['handover']['declaration'] = null,
): DutyState => ({
  handover: { phase: dutyMachine.after(handover.phase, null, heard), declaration },
})

const begunBy = (
  sm: Person,
  { position, fact, number, happenedAt }: Entered<DutyFact>,
): Partial<Position> => ({
  ...handoverAfter(position, fact),
  duty: { sm, since: happenedAt, firstEntry: number },
})

export const EVOLVE: Evolve<DutyFact> = {
  stationOpened(entered) {
    const { setup, series, key = null, sm } = entered.fact
    const { serials, custody } = entered.position
    return {
      ...begunBy(sm, entered),
      setup: withoutRepeats(setup),
      serials: { ...serials, series },
      custody: { ...custody, key },
    }
  },
  dutyDeclared: ({ position, fact }) =>
    handoverAfter(position, fact, { statement: fact.statement, outgoing: fact.outgoing }),
  dutyTakenOver: (entered) => begunBy(entered.fact.reliever.sm, entered),
}

/** A declaration stands only while the position is as it says. */
export function followHandover({ fact, everyone }: Entered, position: Position): DutyState | null {
  const { phase, declaration } = position.handover
  if (fact.type === 'damageFound' && phase === 'vacant' && !position.device)
    return handoverAfter(position, fact)
  if (!declaration || fact.type === 'dutyDeclared') return null
  const same = JSON.stringify(declaration.statement) === JSON.stringify(statementOf({ position, everyone }))
  return same ? null : handoverAfter(position, { type: 'positionChanged' })
}
