import type { ReactNode } from 'react'
import type { Database } from '../../journal/dexie/database'
import { daysStillOpen, daysWritten, readDiary, readLedger, readRegister } from '../../journal/dexie/pages'
import { advance, type Job } from '../../journal/format/job'
import { openRowsIn } from '../../kernel/books/marks'
import type { Position } from '../../kernel/position'
import { DiaryTable } from '../../print/DiaryTable'
import { LedgerTable } from '../../print/LedgerTable'
import { RegisterTable } from '../../print/RegisterTable'
import { everyone } from '../../procedures'
import { DAY_MS, startOf, writeDay, type Day } from '../../station/time'
import { t } from '../../ui/words'
import { tableOf } from '../books/Register'

export const BOOKS = ['register', 'ledger', 'diary'] as const

export interface Extract {
  book: (typeof BOOKS)[number]
  from: Day
  to: Day
}

/** A browser lays out a whole print at once. */
export const MOST_DAYS_PRINTED = 92
export const isPrintable = ({ from, to }: Extract): boolean =>
  startOf(to) - startOf(from) < MOST_DAYS_PRINTED * DAY_MS

export interface BookPage {
  /** The register has a part for each section. The other books have one. */
  part: string
  title: string
  day: Day
  table: ReactNode
}

async function tableFor(
  database: Database,
  position: Position,
  { book }: Extract,
  { part, title, day }: Omit<BookPage, 'table'>,
  openRows: string[],
): Promise<ReactNode> {
  if (book === 'ledger') {
    const page = await readLedger(database, day)
    return page.lines.length > 0 && <LedgerTable {...page} runningHead={writeDay(day)} />
  }
  if (book === 'diary') {
    const page = await readDiary(database, day)
    return page.lines.length > 0 && <DiaryTable {...page} runningHead={writeDay(day)} />
  }
  const [page] = await readRegister(database, [part], day, openRows)
  return (
    page &&
    page.rows.length + page.across.length > 0 && (
      <RegisterTable title={title} present={tableOf(position, part)} {...page} />
    )
  )
}

/** The pages that have anything on them. A print and a spreadsheet are both made from these, so they cannot differ. */
export async function* pagesOf(
  database: Database,
  position: Position,
  extract: Extract,
  job: Job,
  today: Day,
): AsyncGenerator<BookPage> {
  const { book, from, to } = extract
  const openRows = openRowsIn(position, everyone)
  const parts =
    book === 'register'
      ? everyone.registerSections(position)
      : [{ sectionId: book, name: t(`${book}.title`) }]
  for (const [index, { sectionId: part, name: title }] of parts.entries()) {
    const written = await daysWritten(database, from, to, book === 'register' ? part : undefined)
    const days = [
      ...new Set([...written, ...daysStillOpen(openRows, part, from, to < today ? to : today)]),
    ].sort()
    for (const [done, day] of days.entries()) {
      advance(job, (index + done / days.length) / parts.length)
      const table = await tableFor(database, position, extract, { part, title, day }, openRows)
      if (table) yield { part, title, day, table }
    }
  }
}
