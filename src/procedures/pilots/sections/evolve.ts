import type { Evolve } from '../../../kernel/effects'
import type { Position } from '../../../kernel/position'
import { lineOf } from '../../../station/lines'
import { put } from '../../../station/setup'
import { lineOfPilot } from '../holds'
import type { Pilot } from '../pilot'
import type { PilotsState } from '../state'
import type { SectionFact } from './facts'

/** The crews on a line whose cautions have changed carry an order that is no longer true (Precaution 8). */
export function withOutdatedOrders({ setup, pilots }: Position, sectionIds: string[]): Pilot[] {
  const lines = sectionIds.map((id) => lineOf(setup, id))
  return pilots.map((pilot) =>
    lines.includes(lineOfPilot(setup, pilot)) ? { ...pilot, cautionOutdated: true } : pilot,
  )
}

/** Nothing is permitted over these until the SM has again said what is on them (Precaution 2). */
export function unstated(
  { sections }: Position,
  sectionIds = Object.keys(sections),
): Pick<PilotsState, 'sections'> {
  const records = Object.entries(sections).map(
    ([id, record]) => [id, sectionIds.includes(id) ? { ...record, statedAt: null } : record] as const,
  )
  return { sections: Object.fromEntries(records) }
}

export const SECTIONS_EVOLVE: Evolve<SectionFact> = {
  positionStated({ position: { sections }, fact, happenedAt }) {
    const record = sections[fact.sectionId]
    if (!record) return {}
    const lastMove = fact.lastMove ? { ...fact.lastMove, pilot: '' } : record.lastMove
    return { sections: { ...sections, [fact.sectionId]: { ...record, statedAt: happenedAt, lastMove } } }
  },
  restrictionImposed: ({ position, fact: { sectionId, caution, joined }, number }) => ({
    restrictions: put(position.restrictions, { id: number, sectionId, caution, ...joined }),
    pilots: withOutdatedOrders(position, [sectionId]),
  }),
  restrictionLifted: ({ position, fact }) => ({
    restrictions: position.restrictions.filter(({ id }) => id !== fact.restriction),
  }),
}
