import type { Position } from '../../kernel/position'
import type { Instant } from '../../station/time'
import { conflictAt, sectionsHeldBy } from './holds'
import { mustNotLeave } from './legs'
import { nextSteps, type NextStep } from './next-steps'
import type { Pilot } from './pilot'
import { usualTimeExceeded } from './section-state'

/** What a pilot needs of the SM, the most pressing first. */
const NEEDS = ['trouble', 'overdue', 'moving', 'toLeave', 'standing', 'barred', 'stabled'] as const
export type Need = (typeof NEEDS)[number]

export interface Listed {
  id: number
  pilot: Pilot
  need: Need
  steps: NextStep[]
}

function needOf(position: Position, pilot: Pilot, [step]: NextStep[], now: Instant): Need {
  const { phase, doubtAt, stabled, legs } = pilot
  const shares = sectionsHeldBy(pilot).some((id) => conflictAt(position, id).length > 0)
  if (shares || mustNotLeave(pilot) || phase === 'failed' || doubtAt !== null) return 'trouble'
  if (usualTimeExceeded(position, pilot, now) !== null) return 'overdue'
  if (stabled) return 'stabled'
  if (step?.obstacle) return 'barred'
  if (phase === 'authorised') return 'toLeave'
  return phase === 'standing' && legs.length === 0 ? 'standing' : 'moving'
}

/** Of two with the same need, the one that has waited longer comes first. */
export function pilotsByNeed(position: Position, now: Instant): Listed[] {
  return position.pilots
    .map((pilot) => {
      const steps = nextSteps(position, pilot)
      return { id: pilot.id, pilot, steps, need: needOf(position, pilot, steps, now) }
    })
    .sort(
      (one, other) =>
        NEEDS.indexOf(one.need) - NEEDS.indexOf(other.need) || one.pilot.since - other.pilot.since,
    )
}
