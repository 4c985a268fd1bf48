import { doubted, post, unreadable, type Postings } from '../books/post'
import { inEnglish } from '../messages/language'
import { apply } from '../protocols/apply'
import type { Recorded } from '../protocols/facts'
import type { Position } from '../protocols/position'
import { Chain } from './chain'
import { BOOKS, type Database } from './database'
import { chained, entryIn, type Entry, type StoredEntry } from './entry'
import type { Head } from './head'
import { advance, type Job } from './job'
import { asHash, rawEntry, type RawEntry } from './row'

const ENTRIES_PER_BATCH = 1000
/** The position is kept this often, so that any past one is a short replay away. */
const ENTRIES_PER_CHECKPOINT = 250

export interface Step {
  after: Position
  postings: Postings
}

function stepFor(before: Position, entry: Recorded): Step {
  return inEnglish(() => {
    const after = apply(before, entry)
    return { after, postings: post(before, entry, after) }
  })
}

/** Passes over a row that is damaged, or that speaks of something lost with one, so that the rest can still be read. */
export function stepOver(before: Position, row: RawEntry, entry: Entry | null = entryIn(row)): Step {
  try {
    if (entry) return stepFor(before, entry)
  } catch {
    // The diary says so, below.
  }
  return { after: { ...before, entries: row.number }, postings: unreadable(before, row.number, entry) }
}

async function keepBooks(database: Database, steps: Step[]): Promise<void> {
  const rows = {
    marks: steps.flatMap(({ postings }) => postings.marks),
    ledger: steps.flatMap(({ postings }) => postings.ledger),
    diary: steps.flatMap(({ postings }) => postings.diary),
    checkpoints: steps.flatMap(({ after }) =>
      after.entries % ENTRIES_PER_CHECKPOINT === 0 ? { entry: after.entries, position: after } : [],
    ),
  }
  await Promise.all(
    BOOKS.flatMap((book) => (rows[book].length > 0 ? database[book].bulkAdd(rows[book]) : [])),
  )
}

const headAfter = (from: Head, steps: Step[], hash: string): Head => ({
  ...from,
  hash,
  position: steps.at(-1)?.after ?? from.position,
})

/** Chains new entries onto the journal, and enters them in the books. */
export async function write(
  database: Database,
  from: Head,
  recorded: Recorded[],
  commandId: string,
): Promise<Entry[]> {
  const entries: Entry[] = []
  const rows: StoredEntry[] = []
  const steps: Step[] = []
  for (const one of recorded) {
    const { entry, text } = chained(one, entries.at(-1)?.hash ?? from.hash)
    entries.push(entry)
    rows.push({ number: entry.number, commandId, text, hash: entry.hash })
    steps.push(stepFor(steps.at(-1)?.after ?? from.position, entry))
  }
  await Promise.all([
    database.entries.bulkAdd(rows),
    database.position.put(headAfter(from, steps, entries.at(-1)?.hash ?? from.hash)),
    keepBooks(database, steps),
  ])
  return entries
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

export interface CatchingUp extends Job {
  /** May stop the work at a whole row that cannot be read. */
  notUnderstood?: (row: RawEntry) => void
  /** Gives each batch a transaction, when the caller has none. */
  commit?: (work: () => Promise<void>) => Promise<unknown>
}

/** Enters in the books every row that is past the head. Returns the head for the caller to store. */
export async function catchUp(
  database: Database,
  from: Head,
  { notUnderstood, commit = (work) => work(), ...job }: CatchingUp,
): Promise<{ head: Head; chain: Chain }> {
  const [first, last] = [from.position.entries, await lastNumber(database)]
  const chain = new Chain(first + 1, from.hash)
  for (let head = from; ;) {
    const rows = await readBatch(database, head.position.entries, last)
    if (rows.length === 0) return { head, chain }
    const steps: Step[] = []
    for (const row of rows) {
      const [intact, entry] = [chain.add(row), entryIn(row)]
      if (intact && !entry) notUnderstood?.(row)
      const step = stepOver(steps.at(-1)?.after ?? head.position, row, entry)
      steps.push(intact || !entry ? step : { ...step, postings: doubted(step.postings) })
    }
    await commit(() => keepBooks(database, steps))
    head = headAfter(head, steps, asHash(rows.at(-1)?.hash))
    advance(job, (head.position.entries - first) / (last - first))
  }
}
