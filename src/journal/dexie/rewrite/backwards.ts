import { doubted, type BookLines } from '../../../kernel/books/lines'
import { Chain } from '../../format/chain'
import { entryIn } from '../../format/entry'
import { NO_PREVIOUS } from '../../format/row'
import { replayRow } from '../bookkeeping'
import type { Checkpoint } from '../checkpoints'
import type { Database } from '../database'
import type { Rewriting } from '../head'
import { withCursor, type Piece } from './commit'
import { eachEntry } from './unhurried'

const WRITTEN_IN_LINES = ['marks', 'ledger', 'diary'] as const

/** The stale books' lines from a checkpoint up to the cursor. */
export async function nextBackwards(database: Database, from: Rewriting, start: Checkpoint): Promise<Piece> {
  const [after, last] = [start.entry, from.next]
  // Only asked whether each row matches its own hash.
  const chain = new Chain(after + 1, NO_PREVIOUS)
  const written: BookLines[] = []
  let { position } = start
  await eachEntry(database, after, last, (row) => {
    const [intact, entry] = [chain.add(row), entryIn(row)]
    const step = replayRow(position, row, entry)
    written.push(intact || !entry ? step.lines : doubted(step.lines))
    position = step.after
  })

  const rows: Piece['rows'] = {}
  for (const book of WRITTEN_IN_LINES)
    if (from.books.includes(book)) rows[book] = written.flatMap<unknown>((lines) => lines[book])
  const cursor = {
    ...from,
    next: after,
    ...(after < from.stale && { stale: after, staleAt: start.position.clock.lastAt }),
    ...(after === 0 && { books: [] }),
  }
  return { rows, after, last, head: (present) => withCursor(present, cursor) }
}
