import type { Position } from '../../../kernel/position'
import { inEnglish } from '../../../messages/language'
import { apply } from '../../../procedures'
import { Chain } from '../../format/chain'
import { entryIn } from '../../format/entry'
import { asHash, rawEntry, type RawEntry } from '../../format/row'
import { checkpointRow, ENTRIES_PER_CHECKPOINT, type Checkpoint } from '../checkpoints'
import type { Database } from '../database'
import type { Head, Rewriting } from '../head'
import type { Piece } from './commit'
import { eachEntry } from './unhurried'

/** Null for an entry that is damaged, or that speaks of something lost with one. */
function applied(before: Position, row: RawEntry): Position | null {
  const entry = entryIn(row)
  try {
    return entry && inEnglish(() => apply(before, entry))
  } catch {
    return null
  }
}

/** The next checkpoint. At the journal's end, the replayed position takes the place of the upcast one. */
export async function nextForwards(
  database: Database,
  { position: { entries }, hash }: Head,
  from: Rewriting,
  start: Checkpoint,
): Promise<Piece> {
  const after = from.replayed
  const last = Math.min(after + ENTRIES_PER_CHECKPOINT, entries)
  const before = rawEntry((await database.entries.get(after)) ?? { number: after })
  const chain = new Chain(after + 1, asHash(before.hash))
  let { position } = start
  let sound = from.sound && start.entry === after
  await eachEntry(database, after, last, (row) => {
    chain.add(row)
    const next = applied(position, row)
    sound &&= next !== null
    position = next ?? { ...position, entries: row.number }
  })
  if (last === entries) chain.endsAt(last, hash)
  sound &&= chain.reached >= last && chain.faults.length === 0

  const full = last === after + ENTRIES_PER_CHECKPOINT
  const rows = { checkpoints: full ? [checkpointRow(database, { entry: last, position })] : [] }
  const piece = { from, to: { ...from, replayed: last, sound }, rows, after, last }
  if (last < entries) return piece

  const to = { ...piece.to, books: from.books.filter((book) => book !== 'checkpoints') }
  // A damaged journal has lost something that the stored position still knows.
  if (!sound) return { ...piece, to }
  // The lines of entries made meanwhile came from the upcast position, so they are written again too.
  return { ...piece, to: { ...to, next: last }, position }
}
