import { diaryLineSchema, versionsOf, type DiaryLine } from '../../kernel/books/diary-line'
import { filingSchema } from '../../kernel/books/filing'
import type { Position } from '../../kernel/position'
import { FURTHEST, reachOf } from '../../kernel/put-right/reach'
import {
  filedSchema,
  holdsIn,
  spansOf,
  tripsFrom,
  type Filed,
  type Span,
  type Trip,
} from '../../procedures/pilots/public'
import { addDays, DAY_MS, dayOf, MINUTE_MS, startOf, type Day, type Instant } from '../../station/time'
import { positionAfter } from '../format/look-back'
import { archiveOf } from './archive'
import type { Database } from './database'
import { readMisdated } from './misdated'
import { linesAbout } from './pages'
import { requireWhole } from './ready'
import { readPutRight } from './recollect'
import { diaryRevised, withMovedIn } from './revised'

/** A pilot that is not home this long after the month's end counts as not yet back. */
const DAYS_TO_COME_HOME = 31

const MOST_AFTER_A_SETBACK = 500
/** An entry made later than this after the event is in the books, but not in the charts of the days between. */
const DAYS_LATE = 31

/** The position that the board showed at a time: after the last entry recorded by then, and without later ones. */
export async function positionAt(
  database: Database,
  at: Instant,
  now: Instant = Date.now(),
): Promise<Position> {
  await requireWhole(database, ['diary', 'checkpoints'])
  const isMisdated = await readMisdated(database, at, now)
  const byThen = database.diary.where('recordedAt').belowOrEqual(at)
  const latest = await byThen.filter((row) => !isMisdated(filingSchema.parse(row).entry)).last()
  if (latest === undefined) return database.format.empty
  const { entry: byClock } = filingSchema.parse(latest)
  // If the clock then went back, the entries that follow were also made before it next showed this time.
  const following = database.diary.where('entry').above(byClock).limit(MOST_AFTER_A_SETBACK)
  const sinceSetBack = await following.until((row) => filingSchema.parse(row).recordedAt > at).toArray()
  const { entry } = filingSchema.parse(sinceSetBack.at(-1) ?? latest)
  return positionAfter(archiveOf(database), entry)
}

const filedLine = (row: unknown): DiaryLine & Filed => ({
  ...diaryLineSchema.parse(row),
  ...filedSchema.parse(row),
})

/** As they now stand, without those that are struck. */
async function inOrder(database: Database, rows: unknown[]): Promise<(DiaryLine & Filed)[]> {
  const lines = new Map((await diaryRevised(database, rows)).map(filedLine).map((line) => [line.entry, line]))
  return [...lines.values()].filter(({ struck }) => !struck).sort((one, other) => one.entry - other.entry)
}

/** The last position before a time that nothing since has put right. */
async function soundPositionAt(database: Database, at: Instant, now: Instant): Promise<Position> {
  const shown = await positionAt(database, at, now)
  const next = shown.entries + 1
  const { runs } = reachOf({ from: next, until: next }, [], next, await readPutRight(database, next, next))
  const from = runs.at(-1)?.from ?? next
  return from === next ? shown : positionAfter(archiveOf(database), from - 1)
}

export interface DayOfHolds {
  /** Those of the set-up at the start or the end of the day. */
  sections: { id: string; name: string }[]
  spans: Span[]
  /** A span that reaches this had not ended. */
  until: Instant
}

/** Who held each section on a day, up to `until`. Moves entered late stand at the time they happened. */
export async function readHolds(
  database: Database,
  day: Day,
  until: Instant,
  now: Instant = Date.now(),
): Promise<DayOfHolds> {
  // The books round up, so a day starts a minute before midnight.
  const start = startOf(day) - MINUTE_MS
  const end = Math.min(start + DAY_MS, until)
  if (end <= start) return { sections: [], spans: [], until }
  await requireWhole(database, ['diary', 'checkpoints'])
  const [opening, closing, isMisdated, ...rows] = await Promise.all([
    soundPositionAt(database, start, now),
    positionAt(database, end, now),
    readMisdated(database, end, now),
    database.diary.where('recordedAt').between(start, end, false, true).toArray(),
    database.diary.where('day').between(addDays(day, -DAYS_LATE), day, true, true).toArray(),
  ])
  const leadIn = await database.diary
    .where('entry')
    .above(opening.entries)
    .limit(FURTHEST)
    .until((row) => filingSchema.parse(row).recordedAt > start)
    .toArray()
  const all = await withMovedIn(database, 'diary', [...leadIn, ...rows.flat()], day)
  const changes = (await inOrder(database, all)).filter(
    ({ entry }) => entry > opening.entries && (entry <= closing.entries || !isMisdated(entry)),
  )
  const ids = new Set([closing, opening].flatMap(({ setup }) => setup.sections.map(({ id }) => id)))
  return {
    sections: [...ids].map((id) => ({
      id,
      name: (closing.sections[id] ?? opening.sections[id])?.name ?? '',
    })),
    spans: spansOf(holdsIn(opening), changes, start, end),
    until: end,
  }
}

/** The trips that left the station in a month such as `2026-12`, with their times as corrected. */
export async function readTrips(database: Database, month: string): Promise<Trip[]> {
  await requireWhole(database, ['diary'])
  const until = addDays(`${month}-28`, 3 + DAYS_TO_COME_HOME)
  const rows = await database.diary.where('day').between(`${month}-01`, until, true, true).toArray()
  const all = await withMovedIn(database, 'diary', rows, `${month}-01`, until)
  const lines = (await inOrder(database, all)).filter(({ trips }) => trips.length > 0)
  const later = await linesAbout(
    database,
    lines.map(({ entry }) => entry),
  )
  const steps = lines.flatMap(({ entry, trips, was }) =>
    trips.map((trip) => {
      if (was) return trip
      const times = versionsOf(String(trip.at), entry, trip.step === 'left' ? 'leftAt' : 'arrivedAt', later)
      return { ...trip, at: Number(times.at(-1)) }
    }),
  )
  return tripsFrom(steps).filter(({ leftAt }) => dayOf(leftAt).startsWith(month))
}
