import * as z from 'zod/mini'
import { filingSchema } from '../../kernel/books/filing'
import { flagTerm } from '../../kernel/books/terms'
import { clockJumpSchema } from '../../kernel/position'
import type { Instant } from '../../station/time'
import { lastNumber } from './bookkeeping'
import { Database } from './database'

// When the clock goes back, two runs of entries claim the same stretch of time, and only one of them was made then.

const jumpLine = z.object({ entry: z.int(), clock: clockJumpSchema })

/** Entries `first` to `last` bear times at which they were not made. */
interface Misdated {
  first: number
  last: number
}

/** The first entry, in the order of the clock, from a time on. */
async function firstFrom(
  database: Database,
  time: Instant,
  wanted: (entry: number) => boolean,
): Promise<number | undefined> {
  const rows = database.diary.where('recordedAt').aboveOrEqual(time)
  const found = await rows.filter((row) => wanted(filingSchema.parse(row).entry)).first()
  return found === undefined ? undefined : filingSchema.parse(found).entry
}

/** A wrong clock is soon noticed, so the shorter run is the wrong one. A clock that still stands set back is believed. */
async function misdatedAround(
  database: Database,
  { entry, clock }: z.infer<typeof jumpLine>,
  now: Instant,
): Promise<Misdated> {
  const [overlapped = entry, caughtUp, last] = await Promise.all([
    firstFrom(database, clock.to, (one) => one < entry),
    firstFrom(database, clock.from, (one) => one > entry),
    lastNumber(database),
  ])
  const [before, after] = [
    { first: overlapped, last: entry - 1 },
    { first: entry, last: (caughtUp ?? last + 1) - 1 },
  ]
  const stillBack = caughtUp === undefined && now < clock.from
  return stillBack || before.last - before.first < after.last - after.first ? before : after
}

/** Tells the entries whose times cannot be trusted, as far as that bears on times up to `at`. */
export async function readMisdated(
  database: Database,
  at: Instant,
  now: Instant,
): Promise<(entry: number) => boolean> {
  const jumps = (await database.diary.where('terms').equals(flagTerm('clock')).toArray()).map((row) =>
    jumpLine.parse(row),
  )
  const setBacks = jumps.filter(({ clock }) => clock.to < clock.from && clock.to <= at)
  const runs = await Promise.all(setBacks.map((jump) => misdatedAround(database, jump, now)))
  return (entry) => runs.some(({ first, last }) => entry >= first && entry <= last)
}
