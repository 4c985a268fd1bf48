import type { Position } from '../../kernel/position'
import { sectionOf } from '../../station/lines'
import { MINUTE_MS, wholeMinute, type Instant } from '../../station/time'
import { conflictAt, hasFailed, holdersOf } from './holds'
import { unusedLegs } from './legs'
import type { Pilot } from './pilot'

export type SectionState = 'conflict' | 'unknown' | 'occupied' | 'authorised' | 'cutOff' | 'clear'

/** Held on paper only: the pilot has not been reported leaving, and is neither in the section nor beyond it. */
export function onlyPermitted(pilot: Pilot, sectionId: string): boolean {
  const { phase, standsIn, keeps, legs } = pilot
  const over = legs.filter((leg) => leg.sectionId === sectionId)
  if (standsIn === sectionId || (keeps.includes(sectionId) && over[0]?.part !== 'single')) return false
  return (
    (phase === 'authorised' && over[0]?.part !== 'back') ||
    over.every((leg) => unusedLegs(pilot).includes(leg))
  )
}

export function stateOfSection(position: Position, sectionId: string): SectionState {
  const holders = holdersOf(position, sectionId)
  if (conflictAt(position, sectionId).length > 0) return 'conflict'
  if (!position.sections[sectionId]?.statedAt) return 'unknown'
  if (holders.length > 0)
    return holders.every((pilot) => onlyPermitted(pilot, sectionId)) ? 'authorised' : 'occupied'
  return hasFailed(position, sectionId) ? 'cutOff' : 'clear'
}

function usualMinutesOf({ setup }: Position, { phase, legs, stabled }: Pilot): number | null {
  const [leg] = legs
  const out = phase === 'running' || (phase === 'standing' && leg?.part === 'back' && !stabled)
  return leg && out ? sectionOf(setup, leg.sectionId).usualMinutes : null
}

/** Null if the pilot is not expected by any time. */
export function overdueAfter(position: Position, pilot: Pilot): Instant | null {
  const usual = usualMinutesOf(position, pilot)
  return usual === null ? null : wholeMinute(pilot.since) + usual * MINUTE_MS
}

/** The section's usual time, if the pilot has been out for longer. It is a flag and nothing more (Precaution 6). */
export const usualTimeExceeded = (position: Position, pilot: Pilot, now: Instant): number | null =>
  now > (overdueAfter(position, pilot) ?? Infinity) ? usualMinutesOf(position, pilot) : null
