import { clockAfter } from './clock'
import { ownerOf, type Directory } from './directory'
import { serialsAfter } from './papers/serials'
import type { Position } from './position'
import { pnsAfter } from './private-numbers'
import type { Recorded } from './registry'

/** The position after an entry: its own procedure's change, then what that means for the others. */
export function evolve(
  { procedures, facts, everyone }: Directory,
  position: Position,
  entry: Recorded,
): Position {
  const entered = { ...entry, position, everyone }
  const { owner, item: books } = ownerOf(facts, entry.fact.type)
  const own = { ...position, ...owner.evolve[entry.fact.type]?.(entered) }
  const after = {
    ...own,
    entries: entry.number,
    serials: serialsAfter(own, entry),
    pns: pnsAfter(own.pns, books.ledger?.(entered) ?? null, entry.happenedAt),
    clock: clockAfter(position, entry),
  }
  if (after.setup !== position.setup)
    for (const one of procedures) Object.assign(after, one.followSetup?.(position, after))
  for (const one of procedures) Object.assign(after, one.follow?.(entered, after))
  return after
}
