// Reads the earlier entries that a strike or correction replays, wherever the journal is kept.
import type { Position } from '../../kernel/position'
import { isPuttingRight } from '../../kernel/put-right/effective'
import type { Past, Reach } from '../../kernel/put-right/reach'
import type { Fact, Recorded } from '../../kernel/registry'
import { apply, looksBack } from '../../procedures'
import { entryIn } from './entry'
import type { RawEntry } from './row'

/** The position is kept this often, and after each strike or correction, so that any past one is a short replay away. */
export const ENTRIES_PER_CHECKPOINT = 250

/** A journal with its checkpoints: a tablet's, or the division's copy. */
export interface Archive {
  rowsAt(numbers: number[]): Promise<RawEntry[]>
  rowsBetween(after: number, last: number): Promise<RawEntry[]>
  /** The last position kept at or before an entry. */
  checkpointAt(last: number): Promise<Position>
}

const entriesIn = (rows: RawEntry[]): Recorded[] => rows.flatMap((row) => entryIn(row) ?? [])

/** With its past, if it looks back. One that names a later entry is left without, and so cannot be applied. */
export async function withPast<Some extends Recorded>(archive: Archive, entry: Some): Promise<Some> {
  const reach = looksBack(entry.fact)
  return reach?.runs.every(({ from, until }) => from > 0 && from <= until && until < entry.number)
    ? { ...entry, past: await readPast(archive, reach) }
    : entry
}

async function readRun(
  archive: Archive,
  after: number,
  last: number,
  skip: (fact: Fact) => boolean,
): Promise<Recorded[]> {
  if (after >= last) return []
  const entries = entriesIn(await archive.rowsBetween(after, last))
  for (const [index, entry] of entries.entries())
    if (looksBack(entry.fact) && !skip(entry.fact)) entries[index] = await withPast(archive, entry)
  return entries
}

/** The position that the tablet showed after an entry. */
export async function positionAfter(archive: Archive, last: number): Promise<Position> {
  let position = await archive.checkpointAt(last)
  for (const entry of await readRun(archive, position.entries, last, () => false))
    position = applied(position, entry) ?? position
  return { ...position, entries: last }
}

/** Null for an entry that speaks of something lost to damage. */
export function applied(before: Position, entry: Recorded): Position | null {
  try {
    return apply(before, entry)
  } catch {
    return null
  }
}

export async function readPast(archive: Archive, { runs, earlier }: Reach): Promise<Past> {
  const past: Past = { runs: [], earlier: entriesIn(await archive.rowsAt(earlier)) }
  for (const { from, until } of runs)
    past.runs.push({
      start: await positionAfter(archive, from - 1),
      // The replay applies strikes and corrections to the entries that they name, so it needs none of their pasts.
      entries: await readRun(archive, from - 1, until, isPuttingRight),
    })
  return past
}
