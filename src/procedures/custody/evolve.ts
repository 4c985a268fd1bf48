import type { Recorded } from '../../kernel/facts'
import { furthest } from '../../kernel/papers/serials'
import type { Position } from '../../kernel/position'
import type { Custody, CustodyFact } from './facts'

const DAMAGE_REMEMBERED = 100

/** The books may be behind the railway, so nothing is permitted until the SM has said what is where (Precaution 19). */
function inDoubt(position: Position, at: number): Position {
  const sections = Object.entries(position.sections).map(
    ([id, record]) => [id, { ...record, statedAt: null }] as const,
  )
  return {
    ...position,
    sections: Object.fromEntries(sections),
    custody: { ...position.custody, inDoubtAt: at },
  }
}

export function applyToCustody(position: Position, { fact, recordedAt }: Recorded<CustodyFact>): Position {
  const withCustody = (changes: Partial<Custody>): Position => ({
    ...position,
    custody: { ...position.custody, ...changes },
  })
  switch (fact.type) {
    case 'keyRecorded':
      return withCustody({ key: fact.key })
    case 'damageFound': {
      const noted = {
        ...withCustody({ damage: [...position.custody.damage, ...fact.damage].slice(-DAMAGE_REMEMBERED) }),
        serials: furthest(position.serials, fact.serials ?? position.serials),
      }
      return fact.positionInDoubt && !position.device ? inDoubt(noted, recordedAt) : noted
    }
    case 'journalRestored':
      return {
        ...inDoubt(withCustody({ key: fact.key, retiredAt: null }), recordedAt),
        serials: { ...position.serials, series: fact.series, authorities: 0 },
      }
    case 'tabletRetired':
      return withCustody({ retiredAt: recordedAt })
    case 'inspectionRemarked':
      return position
  }
}
