import { diaryLineSchema, type DiaryLine } from '../../kernel/books/diary-line'
import type { Position } from '../../kernel/position'
import { cautionsInForce, filedIn, matterOf, type InForce } from '../../procedures/cautions/public'
import { addDays, MINUTE_MS, startOf, type Day, type Instant } from '../../station/time'
import type { Database } from './database'
import { rowsOfDays, rowsOfMatters } from './matters'
import { withLater, type Page } from './pages'
import { positionAt } from './past'

export interface CautionRow extends InForce {
  /** Null for a standing caution of the set-up. */
  imposed: { entry: number; at: Instant; by: string; pn: string | null; number: string } | null
}

/** The restrictions in force in a position, each with the latest entry by then that imposed it. */
export async function readCautions(database: Database, position: Position): Promise<CautionRow[]> {
  const inForce = cautionsInForce(position)
  const rows = await rowsOfMatters(
    database,
    inForce.flatMap((one) => matterOf(one) ?? []),
  )
  const imposing = rows.flatMap((row) => {
    const { entry, at, step, struck } = diaryLineSchema.parse(row)
    const { by = null, pn = null, number = '' } = filedIn(row) ?? {}
    return by === null || entry > position.entries
      ? []
      : { matter: step?.matters[0], struck, imposed: { entry, at, by, pn, number } }
  })
  return inForce.flatMap((one) => {
    const own = imposing.filter(({ matter }) => matter === matterOf(one))
    const last = own.findLast(({ struck }) => !struck)
    // One that has since been struck out was never in force.
    return own.length > 0 && !last ? [] : { ...one, imposed: last?.imposed ?? null }
  })
}

interface CautionWeek extends Page<DiaryLine> {
  broughtForward: CautionRow[]
  swrEdition: string
}

/** What the books showed in force on a Monday at 00:00, and the week's entries that changed it. */
export async function readCautionWeek(
  database: Database,
  monday: Day,
  now: Instant = Date.now(),
): Promise<CautionWeek> {
  // The books round up, so a day starts a minute before midnight.
  const opening = await positionAt(database, startOf(monday) - MINUTE_MS, now)
  const [broughtForward, rows] = await Promise.all([
    readCautions(database, opening),
    rowsOfDays(database, monday, addDays(monday, 6)),
  ])
  const lines = rows.filter(filedIn).map((row) => diaryLineSchema.parse(row))
  return { ...(await withLater(database, lines)), broughtForward, swrEdition: opening.setup.swrEdition }
}
