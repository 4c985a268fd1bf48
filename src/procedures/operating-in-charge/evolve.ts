import type { Entered, Evolve } from '../../kernel/effects'
import { advance } from '../../kernel/matters'
import type { Position } from '../../kernel/position'
import type { VisitorFact, YardFact } from './facts'
import { visitorMachine } from './machine'
import type { Yard, YardState } from './state'
import { findVisitor, hopOf, STRANGER } from './yard'

function moved(
  { position: { yard }, fact, number, happenedAt }: Entered<VisitorFact>,
  changes?: Partial<Yard>,
): YardState {
  const before = findVisitor(yard, fact.visitorId) ?? { ...STRANGER, id: fact.visitorId }
  const opened = 'row' in fact && { train: fact.train, engine: fact.engine, row: fact.row, opened: number }
  const visitors = advance(visitorMachine, yard.visitors, { ...before, ...opened, since: happenedAt }, fact)
  return { yard: { ...yard, visitors, rows: yard.rows + (opened ? 1 : 0), declared: null, ...changes } }
}

function arrived(entered: Entered<VisitorFact>): YardState {
  const { position, fact, happenedAt: at } = entered
  const { from, to } = hopOf(position.setup, findVisitor(position.yard, fact.visitorId) ?? STRANGER)
  return moved(entered, { lastMove: { from, to, at } })
}

export const EVOLVE: Evolve<YardFact> = {
  postAdmitted: moved,
  postFound: moved,
  postArrived: arrived,
  postDispatched: moved,
  postLeftUnasked: moved,
  postLeft: moved,
  postReachedFarEnd: arrived,
  postIncomplete: moved,
  postLineExamined: arrived,
  postCancelled: moved,
  postDeclared: ({ position: { yard }, fact }) => ({ yard: { ...yard, declared: fact.outgoing } }),
  postTakenOver: ({ position: { yard, device }, fact, happenedAt: since }) => ({
    device: device && { ...device, person: fact.reliever.sm, since },
    yard: { ...yard, declared: null },
  }),
}

/** As format 1 corrected a pilot's name: on the board as well as in the register. */
export function followCorrection({ fact }: Entered, { yard }: Position): YardState | null {
  if (fact.type !== 'entryCorrected' || (fact.cell !== 'train' && fact.cell !== 'engine')) return null
  const visitors = yard.visitors.map((one) =>
    one.id === fact.pilotId ? { ...one, [fact.cell]: String(fact.value) } : one,
  )
  return { yard: { ...yard, visitors, declared: null } }
}
