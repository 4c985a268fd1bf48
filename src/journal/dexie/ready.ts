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

function insist(rewriting: Rewriting | undefined, books: readonly Book[], enough: Enough): void {
  const isOver: Enough = (now) => !books.some((book) => now.books.includes(book)) || enough(now)
  if (rewriting && !isOver(rewriting)) throw new NotReady(isOver)
}

export const readRewriting = async (database: Database): Promise<Rewriting | undefined> =>
  (await readHead(database)).rewriting

/** For a reader that may need any line of these books. */
export async function requireWhole(database: Database, books: readonly Book[] = BOOKS): Promise<void> {
  insist(await readRewriting(database), books, () => false)
}

/** For a reader of the lines from an entry on. */
export async function requireFrom(database: Database, book: Book, entry: number): Promise<void> {
  insist(await readRewriting(database), [book], ({ stale }) => stale < entry)
}

const numbered = z.object({ entry: z.int() })

/**
 * The rows of one date. The work must have passed that date, since an entry may now write where it did not before.
 * A wrong clock can put an older entry on any date, so each row is looked at too.
 */
export async function rowsOfDay(
  database: Database,
  book: Book,
  day: Day,
  read: () => Promise<unknown[]>,
): Promise<unknown[]> {
  const rewriting = await readRewriting(database)
  insist(rewriting, [book], ({ staleAt }) => staleAt === null || dayOf(staleAt) < day)
  const rows = await read()
  insist(rewriting, [book], ({ stale }) => rows.every((row) => numbered.parse(row).entry > stale))
  return rows
}
