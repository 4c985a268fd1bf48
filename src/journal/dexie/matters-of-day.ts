import type { DiaryLine } from '../../kernel/books/diary-line'
import { matterTerm } from '../../kernel/put-right/step'
import type { Day } from '../../station/time'
import { Database } from './database'
import { readDiary, type Page } from './pages'
import { searchDiary } from './search'

const MOST_LINES = 2000

/** Every line, of any date, of the matters of one kind that have an entry on a date, and of those named. Oldest first. */
export async function readMatters(
  database: Database,
  kind: string,
  day: Day,
  named: string[],
): Promise<Page<DiaryLine>> {
  const onTheDay = (await readDiary(database, day)).lines.flatMap(({ step }) => step?.matters ?? [])
  const matters = [...new Set([...onTheDay.filter((matter) => matter.startsWith(kind)), ...named])]
  if (matters.length === 0) return { lines: [], later: [] }
  const anyOf = matters.map((matter) => [matterTerm(matter)])
  const { lines, later } = await searchDiary(database, { anyOf, from: null, to: null, most: MOST_LINES })
  return { lines: lines.reverse(), later }
}
