import type { ClauseId } from '../../rulebook/clause-id'
import { hasSeveralSections, isOutward, sectionOf, STATION, type Hop } from '../../station/lines'
import type { Setup, System } from '../../station/setup'
import type { Leg } from './pilot'

// Appendix XVII says the same things once for each system. A refusal cites the one that applies.

const KEEP_CLEAR: Record<System, Record<'outward' | 'inward', ClauseId[]>> = {
  'one-pilot': { outward: ['XVII.A.1.i'], inward: ['XVII.A.1.i'] },
  multiple: { outward: ['XVII.B.1.i', 'XVII.B.3'], inward: ['XVII.B.4.ii'] },
  'in-charge': { outward: ['XVII.II.ii'], inward: ['XVII.II.iv'] },
  block: { outward: ['XVII.II.v'], inward: ['XVII.II.v'] },
}

export function keepClearClauses(setup: Setup, hop: Hop): ClauseId[] {
  const own = KEEP_CLEAR[sectionOf(setup, hop.sectionId).system][isOutward(hop) ? 'outward' : 'inward']
  return hasSeveralSections(setup, hop.sectionId) ? ['XVII.III.iii', ...own] : own
}

export interface LegClauses {
  papers: ClauseId
  authority: ClauseId
  reception: ClauseId
  arrival: ClauseId
  arrivalByPn: ClauseId
}

export function clausesOf(leg: Hop & Pick<Leg, 'part'>): LegClauses {
  const home = leg.to === STATION
  if (leg.part === 'out' || leg.part === 'back')
    return {
      papers: 'XVII.A.1.ii',
      authority: 'XVII.A.1.iii',
      reception: 'XVII.A.1.viii',
      arrival: leg.part === 'out' ? 'XVII.A.1.v' : 'XVII.A.1.ix',
      arrivalByPn: 'XVII.A.1.x',
    }
  return {
    papers: 'XVII.B.1.ii',
    authority: isOutward(leg) ? 'XVII.B.1.iii' : 'XVII.B.4.iii',
    reception: 'XVII.B.4.v',
    arrival: home ? 'XVII.B.4.vi' : 'XVII.B.2.i',
    arrivalByPn: home ? 'XVII.B.4.vii' : 'XVII.B.2.i',
  }
}
