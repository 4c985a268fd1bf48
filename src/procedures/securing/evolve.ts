import type { Entered, Evolve } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { put } from '../../station/setup'
import type { SecuringFact } from './facts'
import { questionAfter } from './questions'
import { afterScan } from './scanned'
import type { SecuringState } from './state'

export const EVOLVE: Evolve<SecuringFact> = {
  securingAnswered: ({
    position: { unsecured },
    fact: { leftId: id, place, what, pilot, tripKnownAs: trip, answer, by },
    happenedAt: since,
  }) => ({
    unsecured:
      answer === 'not-confirmed'
        ? put(unsecured, { id, place, what, pilot, trip, by, since, unanswered: 0 })
        : unsecured.filter((one) => one.id !== id),
  }),
}

export function follow(entered: Entered, after: Position): Partial<SecuringState> | null {
  const { fact } = entered
  if (fact.type === 'recordCompared') return afterScan({ ...entered, fact })
  const asked = questionAfter(entered, after)
  const stillOut = after.answeredByCode.filter(({ id }) => after.pilots.some((pilot) => pilot.id === id))
  return stillOut.length < after.answeredByCode.length ? { ...asked, answeredByCode: stillOut } : asked
}
