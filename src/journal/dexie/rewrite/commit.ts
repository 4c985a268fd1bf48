import type { Position } from '../../../kernel/position'
import { BOOKS, type Book, type Database } from '../database'
import { keepHead, readHead, type Head, type Rewriting } from '../head'
import { rowsBetween } from '../rows'
import { isNewer } from '../versions'

/** One transaction's work, which moves the cursor from `from` to `to`. */
export interface Piece {
  from: Rewriting
  to: Rewriting
  /** These rows take the place of their books' rows from the entries after `after`, up to entry `last`. */
  rows: Partial<Record<Book, unknown[]>>
  after: number
  last: number
  /** The position that ends the replay. The piece then holds only while `last` is still the journal's end. */
  position?: Position
}

export const isAt = (cursor: Rewriting | undefined, at: Rewriting): boolean =>
  Object.entries(at).every(([name, value]) => String(cursor?.[name as keyof Rewriting]) === String(value))

/**
 * A piece is worked out with no transaction open, so that a command waits only for this write. It is dropped if
 * another tab, a restore or a rebuild has moved the cursor meanwhile.
 */
export function commit(database: Database, { from, to, rows, after, last, position }: Piece): Promise<void> {
  const books = BOOKS.filter((book) => rows[book])
  return database.transaction('rw', ['position', ...books], async () => {
    const { rewriting, ...present } = await readHead(database)
    if (!isAt(rewriting, from) || isNewer(database, present)) return
    if (position && present.position.entries !== last) return
    const head: Head = {
      ...present,
      ...(position && { position }),
      ...(to.books.length > 0 && { rewriting: to }),
    }
    await Promise.all(books.map((book) => rowsBetween(database, book, after, last).delete()))
    await Promise.all([
      ...books.map((book) => database.table(book).bulkAdd(rows[book] ?? [])),
      keepHead(database, head),
    ])
  })
}
