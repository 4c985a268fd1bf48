import type { Position } from '../../kernel/position'
import { refuse } from '../../kernel/refusal'
import type { Rule } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ForPilot, PilotCase } from './case'
import type { Arrival } from './state'

export interface TakeBackArrival extends ForPilot {
  type: 'takeBackArrival'
  reason: string
}

export function lastArrivalOf({ arrivals }: Position, pilotId: number): Arrival | undefined {
  return arrivals.find(({ before }) => before.id === pilotId)
}

export const takeBackArrival: Rule<PilotCase<TakeBackArrival>> = {
  checks: {
    lastReportWasArrival: ({ position, pilot }) =>
      lastArrivalOf(position, pilot.id)
        ? null
        : refuse(phrase('refusal.noArrivalToTakeBack'), ['Precaution.7']),
  },
  facts: ({ position, pilot, command: { reason } }) => {
    const arrival = lastArrivalOf(position, pilot.id)
    return arrival ? [{ type: 'arrivalTakenBack', pilotId: pilot.id, arrival: arrival.entry, reason }] : []
  },
}
