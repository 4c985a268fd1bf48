import type { Entered, Evolve } from '../../kernel/effects'
import { furthest, inSeries } from '../../kernel/papers/serials'
import type { Position } from '../../kernel/position'
import { unstated } from '../pilots/public'
import type { CustodyFact } from './facts'

const DAMAGE_REMEMBERED = 100

const withCustody = ({ custody }: Position, changes: Partial<Position['custody']>): Partial<Position> => ({
  custody: { ...custody, ...changes },
})

/** The books may be behind the railway, so nothing is permitted until the SM has said what is where (Precaution 19). */
const inDoubt = (
  { position, recordedAt }: Entered,
  changes: Partial<Position['custody']>,
): Partial<Position> => ({
  ...unstated(position),
  ...withCustody(position, { ...changes, inDoubtAt: recordedAt }),
})

export const EVOLVE: Evolve<CustodyFact> = {
  keyRecorded: ({ position, fact: { key } }) => withCustody(position, { key }),
  damageFound(entered) {
    const { position, fact } = entered
    const damage = [...position.custody.damage, ...fact.damage].slice(-DAMAGE_REMEMBERED)
    return {
      ...(fact.positionInDoubt && !position.device
        ? inDoubt(entered, { damage })
        : withCustody(position, { damage })),
      serials: furthest(position.serials, fact.serials ?? position.serials),
    }
  },
  journalRestored(entered) {
    const { key, series } = entered.fact
    return {
      ...inDoubt(entered, { key, retiredAt: null }),
      serials: inSeries(entered.position.serials, series),
    }
  },
  tabletRetired: ({ position, recordedAt }) => withCustody(position, { retiredAt: recordedAt }),
  booksSetAside: null,
  inspectionRemarked: null,
}
