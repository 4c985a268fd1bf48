import { diaryLineSchema, type DiaryLine } from '../../kernel/books/diary-line'
import type { Position } from '../../kernel/position'
import { commandOf, runOf } from '../../kernel/put-right/history'
import { DISTANT_TERM, FURTHEST, GAP, namedBy, reachOf, type Named } from '../../kernel/put-right/reach'
import type { Recalled } from '../../kernel/put-right/recall'
import { matterTerm } from '../../kernel/put-right/step'
import { recall } from '../../procedures'
import { readPast } from '../format/look-back'
import { archiveOf } from './archive'
import { Database } from './database'
import { requireFrom } from './ready'
import { diaryRevised } from './revised'
// Gathers what is needed to put one entry right. Each read goes by an index, and none grows with the journal.

/** The most steps of one matter that are read on either side of an entry. A line's failures go on for years. */
const STEPS_AROUND = 60

async function linesAt(database: Database, entries: number[]): Promise<DiaryLine[]> {
  const rows = (await database.diary.bulkGet(entries)).filter((row) => row !== undefined)
  return (await diaryRevised(database, rows)).map((row) => diaryLineSchema.parse(row))
}

async function stepsOf(database: Database, matter: string, entry: number): Promise<number[]> {
  const all = await database.diary.where('terms').equals(matterTerm(matter)).primaryKeys()
  const at = all.filter((step) => step < entry).length
  return all.slice(Math.max(at - STEPS_AROUND, 0), at + STEPS_AROUND).concat(all.slice(-STEPS_AROUND))
}

/** The entries of the command that made one. */
export async function commandAround(database: Database, entry: number): Promise<DiaryLine[]> {
  const lines = await linesAt(database, [entry - 1, entry, entry + 1])
  for (;;) {
    const own = commandOf(lines, entry)
    const beyond = [(own[0]?.entry ?? entry) - 1, (own.at(-1)?.entry ?? entry) + 1]
    const more = await linesAt(
      database,
      beyond.filter((one) => !lines.some((line) => line.entry === one)),
    )
    if (more.length === 0) return own
    lines.push(...more)
    lines.sort((one, other) => one.entry - other.entry)
  }
}

/** An entry's line, with those of its trip or matter, oldest first. Empty if there is no such entry. */
async function readHistory(database: Database, entry: number): Promise<DiaryLine[]> {
  if (!Number.isSafeInteger(entry)) return []
  await requireFrom(database, 'diary', Math.max(entry - FURTHEST, 1))
  const own = await commandAround(database, entry)
  const matters = [...new Set(own.flatMap(({ step }) => step?.matters ?? []))]
  const steps = await Promise.all(matters.map((matter) => stepsOf(database, matter, entry)))
  const entries = new Set([...own.map((line) => line.entry), ...steps.flat()])
  return linesAt(
    database,
    [...entries].sort((one, other) => one - other),
  )
}

const MOST_DISTANT = 10

/** The strikes and corrections that may bear on the entries from one to another. */
export async function readPutRight(database: Database, from: number, until: number): Promise<Named[]> {
  const near = await database.diary
    .where('about')
    .between(from - FURTHEST, until, true, true)
    .toArray()
  const distant = await database.diary.where('terms').equals(DISTANT_TERM).primaryKeys()
  const since = await database.diary.bulkGet(distant.filter((entry) => entry >= from).slice(0, MOST_DISTANT))
  return namedBy([...near, ...since].map((row) => diaryLineSchema.parse(row)))
}

/** The screen recalls an entry to show what will change, and the desk asks again to record it. */
const lastRecalled = new WeakMap<Position, Recalled>()

export async function recollect(
  database: Database,
  present: Position,
  entry: number,
): Promise<Recalled | undefined> {
  const known = lastRecalled.get(present)
  if (known?.entry === entry) return known

  const history = await readHistory(database, entry)
  const slip = runOf(history, entry)
  if (!slip) return undefined
  const steps = history.map((line) => line.entry)
  const putRight = await readPutRight(database, slip.from, Math.max(...steps) + GAP)
  const reach = reachOf(slip, steps, present.entries, putRight)
  const recalled = recall(present, {
    entry,
    history,
    reach,
    past: await readPast(archiveOf(database), reach),
  })
  lastRecalled.set(present, recalled)
  return recalled
}
