import { BOOKS, type Book, type Database } from '../database'
import { keepHead, readHead, type Head, type Rewriting } from '../head'
import { rowsBetween } from '../rows'
import { isNewer } from '../versions'

export interface Piece {
  /** These rows take the place of their books' rows from the entries after `after`, up to entry `last`. */
  rows: Partial<Record<Book, unknown[]>>
  after: number
  last: number
  /** The head to store with them. Null if the journal has moved on, and the piece must be worked out again. */
  head: (present: Head) => Head | null
}

/**
 * A piece is worked out with no transaction open, so that a command waits only for this write. It is dropped if
 * another tab, a restore or a rebuild has moved the cursor meanwhile.
 */
export function commit(database: Database, from: Rewriting, piece: Piece): Promise<void> {
  const books = BOOKS.filter((book) => piece.rows[book])
  return database.transaction('rw', ['position', ...books], async () => {
    const present = await readHead(database)
    const unmoved = Object.entries(from).every(
      ([name, value]) => String(present.rewriting?.[name as keyof Rewriting]) === String(value),
    )
    const head = unmoved && !isNewer(database, present) && piece.head(present)
    if (!head) return
    await Promise.all(books.map((book) => rowsBetween(database, book, piece.after, piece.last).delete()))
    await Promise.all([
      ...books.map((book) => database.table(book).bulkAdd(piece.rows[book] ?? [])),
      keepHead(database, head),
    ])
  })
}

/** The head with its cursor moved, or without one when nothing is left to do. */
export function withCursor(head: Head, rewriting: Rewriting): Head {
  const moved: Head = { ...head, rewriting }
  if (rewriting.books.length === 0) delete moved.rewriting
  return moved
}
