import { phrase, type Phrase } from '../../../messages/phrase'
import { causeOf } from '../../format/refused'
import { checkpointAt, type Checkpoint } from '../checkpoints'
import type { Database } from '../database'
import { readHead, type Rewriting } from '../head'
import { isNewer } from '../versions'
import { nextBackwards } from './backwards'
import { commit, isAt, type Piece } from './commit'
import { nextForwards } from './forwards'

/** A checkpoint that cannot be read sends the work back to the first entry, which writes them all again. */
async function startAt(database: Database, from: Rewriting, entry: number): Promise<Checkpoint> {
  try {
    return await checkpointAt(database, entry)
  } catch (error) {
    const to = { ...from, books: [...new Set([...from.books, 'checkpoints'])], replayed: 0, sound: true }
    if (error instanceof Error && error.name.endsWith('ZodError'))
      await commit(database, { from, to, rows: {}, after: 0, last: 0 })
    throw error
  }
}

/** The pieces that follow those in hand, worked out while the browser stores those. */
interface Ahead {
  from?: Rewriting
  pieces?: Promise<Piece[] | null>
}

/** One checkpoint's worth of the work that an update or a restore has left. False if there was none to do. */
export async function rewriteSome(database: Database, signal?: AbortSignal, ahead?: Ahead): Promise<boolean> {
  const head = await readHead(database)
  const from = head.rewriting
  if (!from || isNewer(database, head)) return false
  if (from.books.includes('checkpoints')) {
    const piece = await nextForwards(database, head, from, await startAt(database, from, from.replayed))
    if (!signal?.aborted) await commit(database, piece)
    return true
  }

  const pieces =
    (isAt(ahead?.from, from) ? await ahead?.pieces : null) ??
    (await nextBackwards(database, from, await startAt(database, from, from.next - 1)))
  if (ahead) Object.assign(ahead, workAhead(database, pieces.at(-1)?.to))
  for (const piece of pieces) if (!signal?.aborted) await commit(database, piece)
  return true
}

/** Whatever goes wrong here is met again, and dealt with, when those pieces have their turn. */
function workAhead(database: Database, from: Rewriting | undefined): Ahead {
  if (!from || from.next === 0) return { from: undefined }
  const pieces = checkpointAt(database, from.next - 1).then((start) => nextBackwards(database, from, start))
  return { from, pieces: pieces.catch(() => null) }
}

const FIRST_WAIT_MS = 1000
const LONGEST_WAIT_MS = 30_000

function whyPaused(error: unknown): Phrase {
  const cause = causeOf(error)
  return cause === 'QuotaExceededError' ? phrase('rewriting.full') : phrase('rewriting.paused', { cause })
}

interface Watcher {
  signal?: AbortSignal
  /** Told why the work is waiting, and null when it moves again. */
  onStall?: (why: Phrase | null) => void
}

/** Works until the books are whole or the signal stops it. It waits out a full disk or a lost connection. */
export async function rewriteBooks(database: Database, { signal, onStall }: Watcher = {}): Promise<void> {
  let wait = FIRST_WAIT_MS
  const ahead: Ahead = {}
  const wanted = (): boolean => !signal?.aborted
  while (wanted()) {
    try {
      const more = await rewriteSome(database, signal, ahead)
      onStall?.(null)
      if (!more) return
      wait = FIRST_WAIT_MS
    } catch (error) {
      if (wanted()) onStall?.(whyPaused(error))
      await new Promise((waited) => setTimeout(waited, wait))
      wait = Math.min(wait * 2, LONGEST_WAIT_MS)
      if (wanted()) await database.revive()
    }
  }
}
