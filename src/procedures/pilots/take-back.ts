import type { Position } from '../../kernel/position'
import type { Recorded } from '../../kernel/registry'
import type { Instant } from '../../station/time'
import type { PilotFact } from './facts'
import { legsTo } from './legs'
import type { Leg, Pilot } from './pilot'

// Format 1 took an arrival back with an entry of its own. Those entries keep their meaning, and no new one is made.

export interface Arrival {
  at: Instant
  /** The pilot and the sections, as they were just before it. */
  before: Pilot
  sections: Position['sections']
  /** The legs that it ended. */
  legs: Leg[]
}

export function arrivalTakenBackBy({ fact, past }: Recorded<PilotFact>): Arrival | undefined {
  const [run] = fact.type === 'arrivalTakenBack' && past ? past.runs : []
  const [arrival] = run?.entries ?? []
  const before = run?.start.pilots.find(({ id }) => id === fact.pilotId)
  if (!run || !before || !arrival || !('place' in arrival.fact)) return undefined
  return {
    at: arrival.happenedAt,
    before,
    sections: run.start.sections,
    legs: legsTo(before, arrival.fact.place),
  }
}

/** Back on the line with the legs that the arrival ended, and still holding whatever it has been given since. */
export function restored({ before, legs }: Arrival, now: Pilot): Pilot {
  if (now.phase === 'atStation')
    return { ...before, phase: now.phase, failedAt: null, reception: null, endorsement: null }
  const { at, since, standsIn, cameBy, boundFor, lastVehicle, doubtAt, withoutAuthority } = before
  return {
    ...now,
    at,
    since,
    standsIn,
    cameBy,
    boundFor,
    lastVehicle,
    doubtAt,
    withoutAuthority,
    legs: [...legs, ...now.legs],
  }
}
