import { filedRakesSchema, placedIn, staysFrom, type Stay } from '../../procedures/rakes/public'
import { addDays, type Day } from '../../station/time'
import type { Database } from './database'
import { rowsOfDays } from './matters'
import { requireWhole } from './ready'
import { diaryRevised, withMovedIn } from './revised'

/** The diary is read this many days at a time, from this long before the month until its last rake has gone. */
const DAYS = 31

const hasRakes = (row: unknown): boolean => row instanceof Object && 'rakes' in row && !('struck' in row)

/** The stays that began in a month such as `2026-12`, with their times as corrected. */
export async function readStays(database: Database, month: string, today: Day): Promise<Stay[]> {
  await requireWhole(database, ['diary'])
  const lines = new Map<number, ReturnType<typeof filedRakesSchema.parse>>()
  let [from, to] = [addDays(`${month}-01`, -DAYS), addDays(`${month}-01`, DAYS)]
  for (;;) {
    const rows = await database.diary.where('day').between(from, to, true, true).toArray()
    const revised = await diaryRevised(database, await withMovedIn(database, 'diary', rows, from, to))
    for (const line of revised.filter(hasRakes).map((row) => filedRakesSchema.parse(row)))
      lines.set(line.entry, line)
    const stays = placedIn(
      month,
      staysFrom([...lines.values()].sort((one, other) => one.entry - other.entry)),
    )
    if (to >= today || stays.every(({ isClosed }) => isClosed)) return stays
    from = addDays(to, 1)
    to = addDays(to, DAYS)
  }
}

/** The lines, whoever's they are, that placed these rakes or drew them out. `days` are those of the rakes' own entries, in order. */
export async function rowsMovingRakes(database: Database, ids: number[], days: Day[]): Promise<unknown[]> {
  const [first, last] = [days.at(0), days.at(-1)]
  if (ids.length === 0 || !first || !last) return []
  const rows = await rowsOfDays(database, first, addDays(last, DAYS))
  return rows.filter(
    (row) => hasRakes(row) && filedRakesSchema.parse(row).rakes.some(({ id }) => ids.includes(id)),
  )
}
