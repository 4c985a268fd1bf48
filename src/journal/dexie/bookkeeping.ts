import { doubted, unreadable, type BookLines } from '../../kernel/books/lines'
import type { Position } from '../../kernel/position'
import type { Recorded } from '../../kernel/registry'
import { inEnglish } from '../../messages/language'
import { apply, bookLinesFor, looksBack } from '../../procedures'
import { Chain } from '../format/chain'
import { chained, entryIn, type Entry, type StoredEntry } from '../format/entry'
import { advance, type Job } from '../format/job'
import { asHash, rawEntry, type RawEntry } from '../format/row'
import { checkpointRow, ENTRIES_PER_CHECKPOINT } from './checkpoints'
import { BOOKS, type Database } from './database'
import { keepHead, type Head } from './head'
import { withPast } from './look-back'

const ENTRIES_PER_BATCH = 1000

export interface Replayed {
  after: Position
  lines: BookLines
  /** So that no later replay has to go through it. */
  lookedBack?: boolean
}

function replay(before: Position, entry: Recorded): Replayed {
  return inEnglish(() => {
    const after = apply(before, entry)
    return { after, lines: bookLinesFor(before, entry, after), lookedBack: entry.past !== undefined }
  })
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

async function keepBooks(database: Database, steps: Replayed[]): Promise<void> {
  const rows = {
    marks: steps.flatMap(({ lines }) => lines.marks),
    ledger: steps.flatMap(({ lines }) => lines.ledger),
    diary: steps.flatMap(({ lines }) => lines.diary),
    checkpoints: steps.flatMap(({ after, lookedBack = false }) =>
      lookedBack || after.entries % ENTRIES_PER_CHECKPOINT === 0
        ? checkpointRow(database, { entry: after.entries, position: after })
        : [],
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
    const steps: Replayed[] = []
    for (const row of rows) {
      const intact = this.chain.add(row)
      let entry = entryIn(row)
      if (intact && !entry) this.notUnderstood?.(row)
      if (entry && looksBack(entry.fact)) {
        // It starts from a checkpoint that may be among these.
        await keepBooks(this.database, steps.splice(0))
        entry = await withPast(this.database, entry)
      }
      const step = replayRow(this.head.position, row, entry)
      steps.push(intact || !entry ? step : { ...step, lines: doubted(step.lines) })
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
