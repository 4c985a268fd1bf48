import { doubted } from '../../kernel/books/lines'
import { looksBack } from '../../procedures'
import { Chain } from '../format/chain'
import { entryIn, type Entry } from '../format/entry'
import { advance, type Job } from '../format/job'
import { applied, withPast } from '../format/look-back'
import { asHash, type RawEntry } from '../format/row'
import { archiveOf } from './archive'
import { bookRowsOf, keepRows, lastNumber, readBatch, replayRow, type Replayed } from './bookkeeping'
import { BOOKS_OF_LINES, type Database } from './database'
import { rewritingFrom, type Head } from './head'

/** Where the books' rows go. It may store them later than it is given them. */
export interface Shelf {
  put(write: () => Promise<unknown>): Promise<unknown>
  stored?(): Promise<void>
}

/** In the caller's own transaction. */
const AT_ONCE: Shelf = { put: (write) => write() }

interface Orders {
  /** May stop the work at a whole row that cannot be read. */
  notUnderstood?: (row: RawEntry) => void
  /** Entries up to this one give only the position and checkpoints. The head then asks for their lines to be written. */
  linesAfter?: number
  shelf?: Shelf
}

const NO_LINES = { marks: [], ledger: [], diary: [] }

/** Enters in the books rows that are already in the journal. Its caller stores the head that it reaches. */
export class Bookkeeper {
  readonly chain: Chain

  constructor(
    private readonly database: Database,
    public head: Head,
    private readonly orders: Orders = {},
  ) {
    this.chain = new Chain(head.position.entries + 1, head.hash)
  }

  async enter(rows: RawEntry[]): Promise<void> {
    const { notUnderstood, shelf = AT_ONCE } = this.orders
    const steps: Replayed[] = []
    const keep = (): Promise<unknown> => {
      const bookRows = bookRowsOf(this.database, steps.splice(0))
      return shelf.put(() => keepRows(this.database, bookRows))
    }
    for (const row of rows) {
      const intact = this.chain.add(row)
      let entry = entryIn(row)
      if (intact && !entry) notUnderstood?.(row)
      if (entry && looksBack(entry.fact)) {
        // It starts from a checkpoint that may be among these.
        await keep()
        if (shelf.stored) await shelf.stored()
        entry = await withPast(archiveOf(this.database), entry)
      }
      steps.push(this.step(row, entry, intact))
    }
    await keep()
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

  private step(row: RawEntry, entry: Entry | null, intact: boolean): Replayed {
    const { position } = this.head
    const linesWait = row.number <= (this.orders.linesAfter ?? 0)
    // After damage, an entry whose lines cannot be written is passed over. Only writing them finds that out.
    const quick = linesWait && entry && this.chain.isUnbroken && applied(position, entry)
    const step = quick
      ? { after: quick, lines: NO_LINES, lookedBack: entry.past !== undefined }
      : replayRow(position, row, entry)
    this.head = { ...this.head, hash: intact ? row.hash : asHash(row.hash), position: step.after }
    if (!linesWait) return intact || !entry ? step : { ...step, lines: doubted(step.lines) }
    this.head.rewriting = rewritingFrom(step.after, BOOKS_OF_LINES)
    return { ...step, lines: NO_LINES }
  }
}
