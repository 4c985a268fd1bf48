import type { Collection } from 'dexie'
import type { Book, Database } from './database'

/** A book's rows from the entries after `after`, up to entry `last`. */
export function rowsBetween(database: Database, book: Book, after: number, last: number): Collection {
  const key = (entry: number): number | number[] => (book === 'marks' || book === 'ledger' ? [entry] : entry)
  return database
    .table(book)
    .where(':id')
    .between(key(after + 1), key(last + 1))
}
