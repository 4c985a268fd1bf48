import { Chain } from '../../format/chain'
import { applied, ENTRIES_PER_CHECKPOINT } from '../../format/look-back'
import { asHash, rawEntry } from '../../format/row'
import { checkpointRow, type Checkpoint } from '../checkpoints'
import type { Database } from '../database'
import type { Head, Rewriting } from '../head'
import type { Piece } from './commit'
import { eachEntry } from './unhurried'

/** The next checkpoint. At the journal's end, the replayed position takes the place of the upcast one. */
export async function nextForwards(
  database: Database,
  { position: { entries }, hash }: Head,
  from: Rewriting,
  start: Checkpoint,
): Promise<Piece> {
  const after = from.replayed
  let last = Math.min(after - (after % ENTRIES_PER_CHECKPOINT) + ENTRIES_PER_CHECKPOINT, entries)
  let full = last > after && last % ENTRIES_PER_CHECKPOINT === 0
  const before = rawEntry((await database.entries.get(after)) ?? { number: after })
  const chain = new Chain(after + 1, asHash(before.hash))
  let { position } = start
  let sound = from.sound && start.entry === after
  await eachEntry(database, after, last, (row, entry) => {
    chain.add(row)
    const next = entry && applied(position, entry)
    sound &&= next !== null
    position = next ?? { ...position, entries: row.number }
    // An entry that looks back has a checkpoint of its own, from which a later one may start.
    if (entry?.past) [last, full] = [row.number, true]
    return !entry?.past
  })
  if (last === entries) chain.endsAt(last, hash)
  sound &&= chain.reached >= last && chain.faults.length === 0

  const rows = { checkpoints: full ? [checkpointRow(database, { entry: last, position })] : [] }
  const piece = { from, to: { ...from, replayed: last, sound }, rows, after, last }
  if (last < entries) return piece

  const to = { ...piece.to, books: from.books.filter((book) => book !== 'checkpoints') }
  // A damaged journal has lost something that the stored position still knows.
  if (!sound) return { ...piece, to }
  // The lines of entries made meanwhile came from the upcast position, so they are written again too.
  return { ...piece, to: { ...to, next: last }, position }
}
