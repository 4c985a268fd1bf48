import { diaryLineSchema, type DiaryLine } from '../../kernel/books/diary-line'
import { filingSchema } from '../../kernel/books/filing'
import { revisionsIn } from '../../kernel/books/revised'
import { DAY_MS, startOf, type Day } from '../../station/time'
import type { Database } from './database'
import { withLater, type Page } from './pages'
import { requireWhole } from './ready'
import { diaryRevised } from './revised'

export interface Query {
  /** A line is found if it has all the terms of any one list. With no list, every line is. */
  anyOf: string[][]
  from: Day | null
  to: Day | null
  most: number
}

/** Up to this, reading the days is quicker than going through a common term's ten years. */
const MOST_DAYS_READ = 62

/** Figures pick out fewer lines than words do. */
const rarestOf = (terms: string[]): string => terms.findLast((term) => /:\d/.test(term)) ?? terms.at(-1) ?? ''

/** The latest lines that match, newest first. `more` says that there are earlier ones. */
export async function searchDiary(
  database: Database,
  { anyOf, from, to, most }: Query,
): Promise<Page<DiaryLine> & { more: boolean }> {
  await requireWhole(database, ['diary'])
  const [first, last] = [from ?? '0', to ?? '9']
  const matching =
    (lists: string[][]) =>
    (row: unknown): boolean => {
      const { terms, day } = filingSchema.parse(row)
      const named = lists.length === 0 || lists.some((list) => list.every((term) => terms.includes(term)))
      return named && day >= first && day <= last
    }
  const byDay = anyOf.length === 0 || (from && to && startOf(to) - startOf(from) <= MOST_DAYS_READ * DAY_MS)
  const collections = byDay
    ? [database.diary.where('day').between(first, last, true, true).filter(matching(anyOf))]
    : anyOf.map((terms) => {
        const filed = database.diary.where('terms').equals(rarestOf(terms))
        return terms.length > 1 || from || to ? filed.filter(matching([terms])) : filed
      })
  const rows = await Promise.all(
    collections.map((found) =>
      found
        .reverse()
        .limit(most + 1)
        .toArray(),
    ),
  )
  const found = rows.flat()
  // A line that a correction has reached is filed under its old values, so it is found by way of the correction.
  const reached = revisionsIn(found).flatMap(({ entry, diary }) =>
    diary && matching(anyOf)(diary) ? entry : [],
  )
  const all = await diaryRevised(database, [...found, ...(await database.diary.bulkGet(reached))])
  const lines = [
    ...new Map(all.map((row) => diaryLineSchema.parse(row)).map((line) => [line.entry, line])).values(),
  ]
  lines.sort((one, other) => (byDay ? other.day.localeCompare(one.day) : 0) || other.entry - one.entry)
  return { ...(await withLater(database, lines.slice(0, most))), more: lines.length > most }
}
