import { doubted, post, unreadable, type Postings } from '../books/post'
import { inEnglish } from '../messages/language'
import { apply } from '../protocols/apply'
import type { Recorded } from '../protocols/facts'
import type { Position } from '../protocols/position'
import { Chain } from './chain'
import { BOOKS, type Database } from './database'
import { chained, entryIn, type Entry, type StoredEntry } from './entry'
import { keepHead, type Head } from './head'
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

/** Chains new entries onto the journal, and enters them in the books. */
export async function write(
  database: Database,
  from: Head,
  recorded: Recorded[],
  commandId: string,
): Promise<{ entries: Entry[]; position: Position }> {
  const entries: Entry[] = []
  const rows: StoredEntry[] = []
  const steps: Step[] = []
  let head = from
  for (const one of recorded) {
    const { entry, text } = chained(one, head.hash)
    const step = stepFor(head.position, entry)
    entries.push(entry)
    rows.push({ number: entry.number, commandId, text, hash: entry.hash })
    steps.push(step)
    head = { ...head, hash: entry.hash, position: step.after }
  }
  await Promise.all([database.entries.bulkAdd(rows), keepHead(database, head), keepBooks(database, steps)])
  return { entries, position: head.position }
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

/** Enters in the books rows that are already in the journal. Its caller stores the head that it reaches. */
export class Bookkeeper {
  readonly chain: Chain

  /** `notUnderstood` may stop the work at a whole row that cannot be read. */
  constructor(
    private readonly database: Database,
    public head: Head,
    private readonly notUnderstood?: (row: RawEntry) => void,
  ) {
    this.chain = new Chain(head.position.entries + 1, head.hash)
  }

  async enter(rows: RawEntry[]): Promise<void> {
    const steps: Step[] = []
    for (const row of rows) {
      const [intact, entry] = [this.chain.add(row), entryIn(row)]
      if (intact && !entry) this.notUnderstood?.(row)
      const step = stepOver(this.head.position, row, entry)
      steps.push(intact || !entry ? step : { ...step, postings: doubted(step.postings) })
      this.head = { ...this.head, hash: asHash(row.hash), position: step.after }
    }
    await keepBooks(this.database, steps)
  }

  /** Enters every row that is past the head. */
  async catchUp(job: Job): Promise<void> {
    const [first, last] = [this.head.position.entries, await lastNumber(this.database)]
    for (;;) {
      const rows = await readBatch(this.database, this.head.position.entries, last)
      if (rows.length === 0) return
      await this.enter(rows)
      advance(job, (this.head.position.entries - first) / (last - first))
    }
  }

  /** Where the journal is known to end. The next entry links there, so that one changed or lost stays in sight. */
  endAt(last: number, hash: string): void {
    this.chain.endsAt(last, hash)
    const { position } = this.head
    if (last >= position.entries) this.head = { ...this.head, hash, position: { ...position, entries: last } }
  }
}
