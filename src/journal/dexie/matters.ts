// Reads the diary by the trip or matter that its lines belong to.

import { diaryLineSchema, type DiaryLine } from '../../kernel/books/diary-line'
import { filingSchema } from '../../kernel/books/filing'
import { matterTerm } from '../../kernel/put-right/step'
import type { Day } from '../../station/time'
import type { Database } from './database'
import { withLater, type Page } from './pages'
import { requireWhole } from './ready'
import { diaryRevised, withMovedIn } from './revised'

/** The stored rows of some matters as they now stand, with their filing, oldest first. */
export async function rowsOfMatters(database: Database, matters: readonly string[]): Promise<unknown[]> {
  await requireWhole(database, ['diary'])
  const entries = await database.diary.where('terms').anyOf(matters.map(matterTerm)).primaryKeys()
  return diaryRevised(
    database,
    await database.diary.bulkGet([...new Set(entries)].sort((one, other) => one - other)),
  )
}

/** The rows of some dates as they now stand, with their filing, oldest first. */
export async function rowsOfDays(database: Database, from: Day, to: Day): Promise<unknown[]> {
  await requireWhole(database, ['diary'])
  const rows = await database.diary.where('day').between(from, to, true, true).toArray()
  const all = await diaryRevised(database, await withMovedIn(database, 'diary', rows, from, to))
  return all.filter((row) => {
    const { day } = filingSchema.parse(row)
    return from <= day && day <= to
  })
}

/** The latest lines of one kind of matter, such as `order`, newest first. */
export async function readOfKind(
  database: Database,
  kind: string,
  most: number,
): Promise<Page<DiaryLine> & { more: boolean }> {
  await requireWhole(database, ['diary'])
  const entries = await database.diary
    .where('terms')
    .startsWith(matterTerm(`${kind}/`))
    .primaryKeys()
  const rows = await database.diary.bulkGet(entries.sort((one, other) => other - one).slice(0, most))
  const lines = (await diaryRevised(database, rows)).map((row) => diaryLineSchema.parse(row))
  return { ...(await withLater(database, lines)), more: entries.length > most }
}
