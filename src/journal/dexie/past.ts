import { versionsOf } from '../../kernel/books/diary-line'
import { filingSchema, type Filing } from '../../kernel/books/filing'
import type { Position } from '../../kernel/position'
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
import { readBatch, replayRow } from './bookkeeping'
import { checkpointAt } from './checkpoints'
import type { Database } from './database'
import { readMisdated } from './misdated'
import { linesAbout } from './pages'
import { requireWhole } from './ready'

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
  const { position: start } = await checkpointAt(database, entry)
  const rows = await readBatch(database, start.entries, entry)
  return rows.reduce((position, row) => replayRow(position, row).after, start)
}

function inOrder(rows: unknown[]): (Filing & Filed)[] {
  const lines = new Map(
    rows
      .map((row) => ({ ...filingSchema.parse(row), ...filedSchema.parse(row) }))
      .map((line) => [line.entry, line]),
  )
  return [...lines.values()].sort((one, other) => one.entry - other.entry)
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
    positionAt(database, start, now),
    positionAt(database, end, now),
    readMisdated(database, end, now),
    database.diary.where('recordedAt').between(start, end, false, true).toArray(),
    database.diary.where('day').between(addDays(day, -DAYS_LATE), day, true, true).toArray(),
  ])
  const changes = inOrder(rows.flat()).filter(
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
  const lines = inOrder(rows).filter(({ trips }) => trips.length > 0)
  const later = await linesAbout(
    database,
    lines.map(({ entry }) => entry),
  )
  const steps = lines.flatMap(({ entry, trips }) =>
    trips.map((trip) => {
      const times = versionsOf(String(trip.at), entry, trip.step === 'left' ? 'leftAt' : 'arrivedAt', later)
      return { ...trip, at: Number(times.at(-1)) }
    }),
  )
  return tripsFrom(steps).filter(({ leftAt }) => dayOf(leftAt).startsWith(month))
}
