import { doubted, type BookLines } from '../../../kernel/books/lines'
import { Chain } from '../../format/chain'
import { NO_PREVIOUS } from '../../format/row'
import { replayRow } from '../bookkeeping'
import type { Checkpoint } from '../checkpoints'
import { BOOKS_OF_LINES, type Database } from '../database'
import type { Rewriting } from '../head'
import type { Piece } from './commit'
import { eachEntry } from './unhurried'

/** A command may have to wait for one piece to be stored. */
const ENTRIES_PER_PIECE = 50

/** The lines of the entries after `after`, and when that entry was recorded. */
interface Run {
  after: number
  afterAt: number | null
  lines: BookLines[]
}

function pieceOf(from: Rewriting, { after, afterAt, lines }: Run): Piece {
  const rows: Piece['rows'] = {}
  for (const book of BOOKS_OF_LINES)
    if (from.books.includes(book)) rows[book] = lines.flatMap<unknown>((one) => one[book])
  const cursor = {
    ...from,
    next: after,
    ...(after < from.stale && { stale: after, staleAt: afterAt }),
    ...(after === 0 && { books: [] }),
  }
  return { from, to: cursor, rows, after, last: from.next }
}

/** The stale books' lines from the cursor back to a checkpoint, the newest piece first. */
export async function nextBackwards(
  database: Database,
  from: Rewriting,
  start: Checkpoint,
): Promise<Piece[]> {
  // Only asked whether each row matches its own hash.
  const chain = new Chain(start.entry + 1, NO_PREVIOUS)
  let { position } = start
  let run: Run = { after: start.entry, afterAt: position.clock.lastAt, lines: [] }
  const runs = [run]
  await eachEntry(database, start.entry, from.next, (row, entry) => {
    if (run.lines.length === ENTRIES_PER_PIECE) {
      run = { after: row.number - 1, afterAt: position.clock.lastAt, lines: [] }
      runs.unshift(run)
    }
    const intact = chain.add(row)
    const step = replayRow(position, row, entry)
    run.lines.push(intact || !entry ? step.lines : doubted(step.lines))
    position = step.after
  })

  const pieces: Piece[] = []
  for (const one of runs) pieces.push(pieceOf(pieces.at(-1)?.to ?? from, one))
  return pieces
}
