// A station's month, from the server's lines. The windows and the reckoning are the tablet's own.
import { setImmediate } from 'node:timers/promises'
import * as z from 'zod/mini'
import { diaryLineSchema, versionsOf, type DiaryLine } from '../../../kernel/books/diary-line'
import { flagTerm } from '../../../kernel/books/terms'
import { filedSchema, tripsFrom, type Trip } from '../../../procedures/pilots/public'
import { filedRakesSchema, placedIn, staysFrom, type Stay } from '../../../procedures/rakes/public'
import { addDays, dayOf, type Day } from '../../../station/time'
import type { Store } from '../../store/tables'
import { entriesFiledUnder } from './found'

const DAYS = 31
/** `lines` are those of some two months. A rake is followed for `windows` more of `DAYS` each. */
const MONTH_LIMITS = { lines: 20_000, windows: 12 } as const

const counted = z.object({
  entry: z.int(),
  day: z.string(),
  at: z.number(),
  irregular: z.optional(z.boolean()),
  struck: z.optional(z.string()),
  was: z.optional(z.unknown()),
  trips: z.optional(z.unknown()),
  rakes: z.optional(z.unknown()),
})
type Line = z.infer<typeof counted>

export interface Month {
  trips: Trip[]
  stays: Stay[]
  irregular: number
  /** There were more lines than are read, so the figures are short. */
  isCut: boolean
}

/** As format 1 corrected a time: in a later line, and not in place. */
async function correctionsAfter(store: Store, station: string, entry: number): Promise<DiaryLine[]> {
  const later = entriesFiledUnder(store, station, [flagTerm('correction')]).where('terms.entry', '>', entry)
  const rows = await store
    .selectFrom('lines')
    .select('row')
    .where((row) => row.and({ station, counted: 1 }))
    .where('entry', 'in', later)
    .orderBy('entry')
    .limit(MONTH_LIMITS.lines)
    .execute()
  return rows.map(({ row }) => diaryLineSchema.parse(JSON.parse(row)))
}

async function tripsIn(store: Store, station: string, lines: Line[]): Promise<Trip[]> {
  const later = lines[0] ? await correctionsAfter(store, station, lines[0].entry) : []
  const steps = lines.flatMap(({ entry, was, trips }) =>
    filedSchema.parse({ trips }).trips.map((trip) => {
      if (was) return trip
      const times = versionsOf(String(trip.at), entry, trip.step === 'left' ? 'leftAt' : 'arrivedAt', later)
      return { ...trip, at: Number(times.at(-1)) }
    }),
  )
  return tripsFrom(steps)
}

const staysIn = (month: string, lines: Line[]): Stay[] =>
  placedIn(month, staysFrom(lines.filter(({ rakes }) => rakes).map((line) => filedRakesSchema.parse(line))))

/** `month` is such as `2026-12`. */
export async function readMonth(store: Store, station: string, month: string, today: Day): Promise<Month> {
  const [lines, cuts]: [Line[], Day[]] = [[], []]
  async function read(from: Day, to: Day): Promise<void> {
    const rows = await store
      .selectFrom('lines')
      .select('row')
      .where((row) => row.and({ station, counted: 1 }))
      .where('day', '>=', from)
      .where('day', '<=', to)
      .orderBy('day')
      .limit(MONTH_LIMITS.lines)
      .execute()
    if (rows.length === MONTH_LIMITS.lines) cuts.push(to)
    lines.push(...rows.map(({ row }) => counted.parse(JSON.parse(row))).filter(({ struck }) => !struck))
    lines.sort((one, other) => one.entry - other.entry)
    // SQLite answers at once, so without this no other request would be heard.
    await setImmediate()
  }

  const [first, comeHomeBy] = [`${month}-01`, addDays(`${month}-28`, 3 + DAYS)]
  let to = addDays(first, DAYS)
  await read(addDays(first, -DAYS), to)
  let stays = staysIn(month, lines)
  for (let more = 0; more < MONTH_LIMITS.windows; more++) {
    const followsRakes = to < today && stays.some(({ isClosed }) => !isClosed)
    if (!followsRakes && to >= comeHomeBy) break
    await read(addDays(to, 1), (to = addDays(to, DAYS)))
    if (followsRakes) stays = staysIn(month, lines)
  }
  const trips = await tripsIn(
    store,
    station,
    lines.filter(({ day }) => day >= first && day <= comeHomeBy),
  )
  return {
    trips: trips.filter(({ leftAt }) => dayOf(leftAt).startsWith(month)),
    stays,
    irregular: lines.filter(({ day, irregular }) => irregular && day.startsWith(month)).length,
    isCut: cuts.length > 0,
  }
}
