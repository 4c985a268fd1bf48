import * as z from 'zod/mini'
import { phrase } from '../../messages/phrase'
import { dayOf, type Day } from '../../station/time'
import { Refused } from '../format/refused'
import { BOOKS, type Book, type Database } from './database'
import { readHead, type Rewriting } from './head'

// Every reader of a book asks here first. What is stale only ever shrinks, so the answer still holds when it reads.

type Enough = (rewriting: Rewriting) => boolean

/** A reader's answer while lines that it needs are still to be written again. */
export class NotReady extends Refused {
  override name = 'NotReady'

  constructor(
    /** Whether the work has since got far enough for that reader. */
    readonly isOver: Enough,
  ) {
    super(phrase('rewriting.notReady'))
  }
}

/** Throws unless the books are whole, or the work has got far enough. */
type Insist = (enough: Enough) => void

const insisting =
  (rewriting: Rewriting | undefined, books: readonly Book[]): Insist =>
  (enough) => {
    const isOver: Enough = (now) => !books.some((book) => now.books.includes(book)) || enough(now)
    if (rewriting && !isOver(rewriting)) throw new NotReady(isOver)
  }

const cursorSeen = new WeakMap<Database, Rewriting | undefined>()

export async function readRewriting(database: Database): Promise<Rewriting | undefined> {
  const { rewriting } = await readHead(database)
  cursorSeen.set(database, rewriting)
  return rewriting
}

/** Tries the cursor last seen first. A live query that read the head would be run again at every piece written. */
async function whenReady<Result>(
  database: Database,
  books: readonly Book[],
  read: (insist: Insist) => Result | Promise<Result>,
): Promise<Result> {
  try {
    if (cursorSeen.has(database)) return await read(insisting(cursorSeen.get(database), books))
  } catch (error) {
    if (!(error instanceof NotReady)) throw error
  }
  return read(insisting(await readRewriting(database), books))
}

/** For a reader that may need any line of these books. */
export const requireWhole = (database: Database, books: readonly Book[] = BOOKS): Promise<void> =>
  whenReady(database, books, (insist) => insist(() => false))

/** For a reader of the lines from an entry on. */
export const requireFrom = (database: Database, book: Book, entry: number): Promise<void> =>
  whenReady(database, [book], (insist) => insist(({ stale }) => stale < entry))

const numbered = z.object({ entry: z.int() })

/**
 * The rows of one date. The work must have passed that date, since an entry may now write where it did not before.
 * A wrong clock can put an older entry on any date, so each row is looked at too.
 */
export function rowsOfDay(
  database: Database,
  book: Book,
  day: Day,
  read: () => Promise<unknown[]>,
): Promise<unknown[]> {
  return whenReady(database, [book], async (insist) => {
    insist(({ staleAt }) => staleAt === null || dayOf(staleAt) < day)
    const rows = await read()
    insist(({ stale }) => rows.every((row) => numbered.parse(row).entry > stale))
    return rows
  })
}

/** The diary's latest rows from an entry on, newest first. */
export function latestRows(database: Database, fromEntry: number, most: number): Promise<unknown[]> {
  return whenReady(database, ['diary'], async (insist) => {
    const rows = await database.diary.where('entry').aboveOrEqual(fromEntry).reverse().limit(most).toArray()
    insist(({ stale }) => stale < (rows.length < most ? fromEntry : numbered.parse(rows.at(-1)).entry))
    return rows
  })
}
