import type { LedgerLine } from '../../kernel/books/ledger'
import { unreadable, type BookLines } from '../../kernel/books/lines'
import type { Position } from '../../kernel/position'
import type { Recorded } from '../../kernel/registry'
import { apply, bookLinesFor } from '../../procedures'
import { chained, type Entry, type StoredEntry } from '../format/entry'
import { ENTRIES_PER_CHECKPOINT } from '../format/look-back'
import { rawEntry, type RawEntry } from '../format/row'
import { checkpointRow } from './checkpoints'
import { BOOKS, type Book, type Database } from './database'
import { keepHead, type Head } from './head'

const ENTRIES_PER_BATCH = 1000

export interface Replayed {
  after: Position
  lines: BookLines
  /** So that no later replay has to go through it. */
  lookedBack?: boolean
}

function replay(before: Position, entry: Recorded): Replayed {
  const after = apply(before, entry)
  return { after, lines: bookLinesFor(before, entry, after), lookedBack: entry.past !== undefined }
}

/** Passes over a row that is damaged, or that speaks of something lost with one, so that the rest can still be read. */
export function replayRow(before: Position, row: RawEntry, entry: Entry | null): Replayed {
  try {
    if (entry) return replay(before, entry)
  } catch {
    // The diary says so, below.
  }
  return { after: { ...before, entries: row.number }, lines: unreadable(before, row.number, entry) }
}

export type BookRows = Record<Exclude<Book, 'ledger'>, unknown[]> & { ledger: LedgerLine[] }

export const bookRowsOf = (database: Database, steps: Replayed[]): BookRows => ({
  marks: steps.flatMap(({ lines }) => lines.marks),
  ledger: steps.flatMap(({ lines }) => lines.ledger),
  diary: steps.flatMap(({ lines }) => lines.diary),
  checkpoints: steps.flatMap(({ after, lookedBack = false }) =>
    lookedBack || after.entries % ENTRIES_PER_CHECKPOINT === 0
      ? checkpointRow(database, { entry: after.entries, position: after })
      : [],
  ),
})

export const keepRows = (database: Database, rows: BookRows): Promise<unknown> =>
  Promise.all(BOOKS.flatMap((book) => (rows[book].length > 0 ? database[book].bulkAdd(rows[book]) : [])))

/** All that one command stores. */
export interface Posting {
  entries: Entry[]
  head: Head
  rows: BookRows & { entries: StoredEntry[] }
}

/** Chains new entries onto the journal, and works out their lines in the books. */
export function postingOf(database: Database, from: Head, recorded: Recorded[], commandId: string): Posting {
  const entries: Entry[] = []
  const rows: StoredEntry[] = []
  const steps: Replayed[] = []
  let head = from
  for (const one of recorded) {
    const { entry, text } = chained(one, head.hash)
    const step = replay(head.position, { ...entry, past: one.past })
    entries.push(entry)
    rows.push({ number: entry.number, commandId, text, hash: entry.hash })
    steps.push(step)
    head = { ...head, hash: entry.hash, position: step.after }
  }
  return { entries, head, rows: { entries: rows, ...bookRowsOf(database, steps) } }
}

/** What a command stored. With this, the screen that answers it has nothing to read back. */
export interface Written {
  entries: Entry[]
  ledger: LedgerLine[]
  position: Position
}

export const writtenBy = ({ entries, rows, head }: Posting): Written => ({
  entries,
  ledger: rows.ledger,
  position: head.position,
})

/** Inside a transaction. */
export async function write(
  database: Database,
  from: Head,
  recorded: Recorded[],
  commandId: string,
): Promise<Written> {
  const posting = postingOf(database, from, recorded, commandId)
  const { head, rows } = posting
  await Promise.all([
    database.entries.bulkAdd(rows.entries),
    keepHead(database, head),
    keepRows(database, rows),
  ])
  return writtenBy(posting)
}

/** The next rows after entry `after`, up to entry `last`. None means the end. */
export async function readBatch(database: Database, after: number, last: number): Promise<RawEntry[]> {
  if (after >= last) return []
  const rows = database.entries.where('number').between(after, last, false, true)
  return (await rows.limit(ENTRIES_PER_BATCH).toArray()).map(rawEntry)
}

export async function lastNumber(database: Database): Promise<number> {
  const [last = 0] = await database.entries.reverse().limit(1).primaryKeys()
  return last
}
