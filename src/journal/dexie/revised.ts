import * as z from 'zod/mini'
import { ledgerLineSchema, type LedgerLine } from '../../kernel/books/ledger'
import {
  diaryRowRevised,
  ledgerLineRevised,
  movesTerm,
  revisesTerm,
  revisionsIn,
  type RevisedLines,
} from '../../kernel/books/revised'
import type { Day } from '../../station/time'
import { Database } from './database'
import { rowsBetween } from './rows'
// Lays strikes and corrections over the rows that a reader has found.

const numbered = z.object({ entry: z.int() })
const entriesOf = (rows: readonly unknown[]): number[] => [
  ...new Set(rows.map((row) => numbered.parse(row).entry)),
]

async function revisionsOf(database: Database, entries: number[]): Promise<RevisedLines[]> {
  if (entries.length === 0) return []
  const keys = await database.diary.where('terms').anyOf(entries.map(revisesTerm)).primaryKeys()
  return keys.length === 0 ? [] : revisionsIn(await database.diary.bulkGet([...new Set(keys)]))
}

export async function diaryRevised(database: Database, rows: unknown[]): Promise<unknown[]> {
  const revisions = await revisionsOf(database, entriesOf(rows))
  return revisions.length === 0 ? rows : rows.map((row) => diaryRowRevised(row, revisions))
}

export async function ledgerRevised(database: Database, rows: unknown[]): Promise<LedgerLine[]> {
  const revisions = await revisionsOf(database, entriesOf(rows))
  return rows.map((row) => ledgerLineRevised(ledgerLineSchema.parse(row), revisions))
}

/** With the rows that a corrected time may have brought onto these dates. Its caller keeps those that are there now. */
export async function withMovedIn(
  database: Database,
  book: 'diary' | 'ledger',
  rows: unknown[],
  from: Day,
  to: Day = from,
): Promise<unknown[]> {
  const moving = await database.diary
    .where('terms')
    .between(movesTerm(from), movesTerm(to), true, true)
    .toArray()
  const here = entriesOf(rows)
  const moved = entriesOf(revisionsIn(moving)).filter((entry) => !here.includes(entry))
  const more: unknown[][] = await Promise.all(
    moved.map((entry) => rowsBetween(database, book, entry - 1, entry).toArray()),
  )
  return [...rows, ...more.flat()].sort(
    (one, other) => numbered.parse(one).entry - numbered.parse(other).entry,
  )
}
