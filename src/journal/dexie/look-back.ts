import type { Position } from '../../kernel/position'
import { isPuttingRight } from '../../kernel/put-right/effective'
import type { Past, Reach } from '../../kernel/put-right/reach'
import type { Fact, Recorded } from '../../kernel/registry'
import { inEnglish } from '../../messages/language'
import { apply, looksBack } from '../../procedures'
import { entryIn } from '../format/entry'
import { rawEntry } from '../format/row'
import { checkpointAt } from './checkpoints'
import { Database } from './database'

// Reads the earlier entries that a strike or correction replays. It needs only the journal and the checkpoints.

async function entriesAt(database: Database, numbers: number[]): Promise<Recorded[]> {
  const rows = await database.entries.bulkGet(numbers)
  return rows.flatMap((row) => (row === undefined ? [] : (entryIn(rawEntry(row)) ?? [])))
}

/** With its past, if it looks back. One that names a later entry is left without, and so cannot be applied. */
export async function withPast<Some extends Recorded>(database: Database, entry: Some): Promise<Some> {
  const reach = looksBack(entry.fact)
  return reach?.runs.every(({ from, until }) => from > 0 && from <= until && until < entry.number)
    ? { ...entry, past: await readPast(database, reach) }
    : entry
}

async function readRun(
  database: Database,
  after: number,
  last: number,
  skip: (fact: Fact) => boolean,
): Promise<Recorded[]> {
  if (after >= last) return []
  const rows = await database.entries.where('number').between(after, last, false, true).toArray()
  const entries: Recorded[] = rows.flatMap((row) => entryIn(rawEntry(row)) ?? [])
  for (const [index, entry] of entries.entries())
    if (looksBack(entry.fact) && !skip(entry.fact)) entries[index] = await withPast(database, entry)
  return entries
}

/** The position that the tablet showed after an entry. */
export async function positionAfter(database: Database, last: number): Promise<Position> {
  let { position } = await checkpointAt(database, last)
  for (const entry of await readRun(database, position.entries, last, () => false))
    position = applied(position, entry) ?? position
  return { ...position, entries: last }
}

/** Null for an entry that speaks of something lost to damage. */
export function applied(before: Position, entry: Recorded): Position | null {
  try {
    return inEnglish(() => apply(before, entry))
  } catch {
    return null
  }
}

export async function readPast(database: Database, { runs, earlier }: Reach): Promise<Past> {
  const past: Past = { runs: [], earlier: await entriesAt(database, earlier) }
  for (const { from, until } of runs)
    past.runs.push({
      start: await positionAfter(database, from - 1),
      // The replay applies strikes and corrections to the entries that they name, so it needs none of their pasts.
      entries: await readRun(database, from - 1, until, isPuttingRight),
    })
  return past
}
