import type { Ink } from '../../kernel/books/register'
import type { Recorded } from '../../kernel/facts'
import type { Position } from '../../kernel/position'
import { phrase } from '../../messages/phrase'
import { visitorDetail } from '../trip/books'
import type { YardFact } from './facts'
import { findVisitor } from './machine'

/** An operating in-charge's register has the station's eight columns (App. XVII II(i)). */
export function postInk(position: Position, { fact, happenedAt: at }: Recorded<YardFact>): Ink[] {
  if (!('visitorId' in fact)) return []
  const remarks = [visitorDetail(position, fact)]
  if ('row' in fact) {
    const { row, train, engine, visitorId: pilotId, type } = fact
    const inward = type === 'postAdmitted' || type === 'postFound'
    const direction = phrase('register.to', {
      place: phrase(inward ? 'register.siding' : 'register.station'),
    })
    const opens = { table: 'multiple', direction, pilotId, red: false, hasPapers: 'papers' in fact } as const
    const pns = 'pnGiven' in fact && { pnGiven: fact.pnGiven ?? '', pnReceived: fact.pnReceived?.pn ?? '' }
    const cells = { train, engine, ...pns, ...(type === 'postLeftUnasked' && { leftAt: at }) }
    return [{ row, opens, cells, remarks }]
  }
  const row = position.device && findVisitor(position.device.post, fact.visitorId)?.row
  if (!row) return []
  if (fact.type === 'postCancelled') return [{ row, cancelsRow: true, remarks }]
  return [
    fact.type === 'postLeft' ? { row, cells: { leftAt: at } } : { row, cells: { arrivedAt: at }, remarks },
  ]
}
