import * as z from 'zod/mini'
import type { Signing } from '../../kernel/books/declaration'
import { diaryLineSchema, withoutSignedDeclarations, type DiaryLine } from '../../kernel/books/diary-line'
import { ledgerLineSchema, type LedgerLine } from '../../kernel/books/ledger'
import { isOpenOn } from '../../kernel/books/overlap'
import { markSchema, pageOf, rowsFrom, type Mark, type Row } from '../../kernel/books/register'
import { addressOf } from '../../kernel/books/rows'
import { spokenIn, type SpokenLine } from '../../procedures/compare/public'
import { addDays, wholeMinute, type Day } from '../../station/time'
import type { Database } from './database'
import { latestRows, requireFrom, requireWhole, rowsOfDay } from './ready'
import { diaryRevised, ledgerRevised, withMovedIn } from './revised'

// Each reader goes by an index, so a page costs the same however long the journal is.

const asDiary = async (database: Database, rows: unknown[]): Promise<DiaryLine[]> =>
  (await diaryRevised(database, rows)).map((row) => diaryLineSchema.parse(row))
const inOrder = <Line extends { entry: number }>(lines: Line[]): Line[] =>
  lines.sort((one, other) => one.entry - other.entry)

/** Later lines that cancel or correct any of these entries. */
export async function linesAbout(database: Database, entries: number[]): Promise<DiaryLine[]> {
  await requireFrom(database, 'diary', Math.min(...entries) + 1)
  const lines = await asDiary(database, await database.diary.where('about').anyOf(entries).toArray())
  return inOrder(lines.filter(({ struck }) => !struck))
}

export interface Page<Line> {
  lines: Line[]
  later: DiaryLine[]
}

export async function withLater<Line extends { entry: number }>(
  database: Database,
  lines: Line[],
): Promise<Page<Line>> {
  return {
    lines,
    later: await linesAbout(
      database,
      lines.map(({ entry }) => entry),
    ),
  }
}

/** Who took over on a declaration, if the next word on the duty is that someone did. */
async function relieverAfter(database: Database, { entry, declaration }: DiaryLine): Promise<Signing | null> {
  const following = database.diary.where('entry').above(entry)
  const found = await following.filter((row) => diaryLineSchema.parse(row).declaration !== undefined).first()
  const next = z.optional(diaryLineSchema).parse(found)?.declaration
  return next && next.outgoing?.at === declaration?.outgoing?.at ? next.reliever : null
}

async function diaryOf(database: Database, day: Day): Promise<DiaryLine[]> {
  const rows = await rowsOfDay(database, 'diary', day, () => database.diary.where({ day }).toArray())
  const all = await asDiary(database, await withMovedIn(database, 'diary', rows, day))
  const lines = withoutSignedDeclarations(all.filter((line) => line.day === day))
  // The reliever may have signed the date's last declaration after midnight.
  const last = lines.findLast(({ declaration }) => declaration)
  if (last?.declaration && !last.declaration.reliever)
    last.declaration.reliever = await relieverAfter(database, last)
  return lines
}

export async function readDiary(database: Database, day: Day): Promise<Page<DiaryLine>> {
  return withLater(database, await diaryOf(database, day))
}

/** The latest lines from an entry on, newest first. */
export async function readLatest(
  database: Database,
  fromEntry: number,
  most: number,
): Promise<Page<DiaryLine>> {
  return withLater(database, await asDiary(database, await latestRows(database, fromEntry, most)))
}

/** In order of time, since PNs from paper are entered after later ones. */
export async function readLedger(database: Database, day: Day): Promise<Page<LedgerLine>> {
  const rows = await rowsOfDay(database, 'ledger', day, () => database.ledger.where({ day }).toArray())
  const all = await ledgerRevised(database, await withMovedIn(database, 'ledger', rows, day))
  const lines = all.filter((line) => line.day === day)
  return withLater(
    database,
    lines.sort((one, other) => wholeMinute(one.at) - wholeMinute(other.at)),
  )
}

/** The PNs of some days, as corrected, for comparing with the other end's. */
export async function readSpoken(database: Database, days: Day[]): Promise<SpokenLine[]> {
  const pages = await Promise.all([...new Set(days)].map((day) => readLedger(database, day)))
  return inOrder(pages.flatMap(({ lines, later }) => spokenIn(lines, later)))
}

export async function findPnGiven(database: Database, entry: number): Promise<LedgerLine | undefined> {
  await requireFrom(database, 'ledger', entry)
  return z.optional(ledgerLineSchema).parse(await database.ledger.get([entry, 'given']))
}

async function marksOf(database: Database, sectionId: string, days: Day[]): Promise<Mark[]> {
  // Asked for one by one, a page comes in one piece. `anyOf` would step through it.
  const pages = [...new Set(days)].map((day) =>
    rowsOfDay(database, 'marks', day, () => database.marks.where({ page: pageOf(sectionId, day) }).toArray()),
  )
  return (await Promise.all(pages)).flat().map((mark) => markSchema.parse(mark))
}

/** The rows that were opened on some dates. */
export async function readRows(database: Database, sectionId: string, days: Day[]): Promise<Row[]> {
  return rowsFrom(await marksOf(database, sectionId, days))
}

/** A section's rows that were open on any of some dates, and those of `brought` whatever their dates. */
export async function readRowsOpenOn(
  database: Database,
  sectionId: string,
  days: Day[],
  brought: string[],
): Promise<Row[]> {
  const marks = await marksOf(database, sectionId, days)
  const carried = marks.flatMap(({ row, carried }) => (carried ? row : []))
  const otherDays = [...brought, ...carried]
    .map(addressOf)
    .flatMap((row) => (row.sectionId === sectionId && !days.includes(row.day) ? row.day : []))
  const rows = rowsFrom([...(await marksOf(database, sectionId, otherDays)), ...marks])
  return inOrder(
    rows.filter(
      (row) =>
        days.includes(row.day) ||
        brought.includes(row.id) ||
        (carried.includes(row.id) && days.some((day) => isOpenOn(row, day))),
    ),
  )
}

export interface RegisterPage {
  sectionId: string
  day: Day
  rows: Row[]
  /** Declarations and the like, written across the table. */
  across: DiaryLine[]
}

/**
 * Each section's page for a date. Rows of earlier dates that were open on it are brought forward. So are those that a wrong
 * clock dated elsewhere: onto today's page while they are open, and onto the page of each date that writes in them.
 */
export async function readRegister(
  database: Database,
  sectionIds: string[],
  day: Day,
  openRows: string[],
  today: Day | null = null,
): Promise<RegisterPage[]> {
  const diary = await diaryOf(database, day)
  const brought = [
    ...openRows.filter((row) => day === today || addressOf(row).day < day),
    ...diary.flatMap(({ misdatedRows = [] }) => misdatedRows),
  ]
  const rows = await Promise.all(
    sectionIds.map((sectionId) => readRowsOpenOn(database, sectionId, [day], brought)),
  )
  return sectionIds.map((sectionId, index) => ({
    sectionId,
    day,
    rows: rows[index] ?? [],
    across: diary.filter((line) => line.sectionIds?.includes(sectionId)),
  }))
}

export async function findDiaryLine(database: Database, entry: number): Promise<Page<DiaryLine>> {
  await requireFrom(database, 'diary', entry)
  return withLater(database, await asDiary(database, await database.diary.where({ entry }).toArray()))
}

/** The dates between two on which anything was written: in any book, or in one section's register. A closed row counts on each of its dates. */
export async function daysWritten(
  database: Database,
  from: Day,
  to: Day,
  sectionId?: string,
): Promise<Day[]> {
  await requireWhole(database, sectionId === undefined ? ['diary'] : ['diary', 'marks'])
  const [days, pages] = await Promise.all([
    database.diary.where('day').between(from, to, true, true).uniqueKeys(),
    sectionId === undefined
      ? []
      : database.marks
          .where('page')
          .between(pageOf(sectionId, from), pageOf(sectionId, to), true, true)
          .uniqueKeys(),
  ])
  return [...new Set([...days, ...pages].map((key) => z.string().parse(key).slice(-from.length)))].sort()
}

/** The dates between two on which a section had one of these rows open. `to` should not lie after today. */
export function daysStillOpen(openRows: string[], sectionId: string, from: Day, to: Day): Day[] {
  const [first] = openRows
    .map(addressOf)
    .flatMap((row) => (row.sectionId === sectionId ? row.day : []))
    .sort()
  const days: Day[] = []
  for (let day = first && first < from ? from : first; day && day <= to; day = addDays(day, 1)) days.push(day)
  return days
}
