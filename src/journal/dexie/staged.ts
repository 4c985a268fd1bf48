import { BOOKS, type Database } from './database'
import { keepHead, type Head } from './head'
import { rowsBetween } from './rows'

/** Takes back what an unfinished restore had put after the journal's end. */
export async function discardStaged(database: Database, { staging, ...settled }: Head): Promise<Head> {
  if (staging === undefined) return settled
  const last = settled.position.entries
  await Promise.all([
    database.entries.where('number').above(last).delete(),
    ...BOOKS.map((book) => rowsBetween(database, book, last, Infinity).delete()),
  ])
  await keepHead(database, settled)
  return settled
}
