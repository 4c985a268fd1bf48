import type { Position } from '../../kernel/position'
import type { Instant } from '../../station/time'
import type { Job } from '../format/job'
import { claimsNewerFormat, rawEntry, type RawEntry } from '../format/row'
import type { Database } from './database'
import { emptyHead, headIn, outlineOf, readPosition } from './head'
import { isNewer } from './versions'

/** Books from a newer version may have a position that cannot be read. */
type Found = { newer: false; position: Position } | { newer: true; position: Position | null }

function positionIn(database: Database, row: unknown): Position | null {
  try {
    return headIn(database, row).position
  } catch {
    return null
  }
}

/** An ordinary start hashes nothing, and so does not load the code for it. */
const isNewerEntry = async (row: RawEntry): Promise<boolean> =>
  claimsNewerFormat(row) && (await import('../format/hash')).isNewerFormat(row)

/**
 * Start-up reads the head and the last entry only, unless the head is unreadable or behind the journal.
 * Books written by a later version are left exactly as they are.
 */
export async function openBooks(
  database: Database,
  now: Instant = Date.now(),
  job: Job = {},
): Promise<Found> {
  const [stored = emptyHead(database), lastRow] = await database.transaction(
    'r',
    database.position,
    database.entries,
    () => Promise.all([database.position.get('head'), database.entries.orderBy('number').last()]),
  )
  const last = lastRow === undefined ? null : rawEntry(lastRow)
  const [outline, position] = [outlineOf(stored), positionIn(database, stored)]
  const staged = outline?.staging !== undefined
  if (isNewer(database, outline) || (!staged && last && (await isNewerEntry(last))))
    return { newer: true, position }

  const ahead = (position?.entries ?? 0) - (last?.number ?? 0)
  if (!position || (ahead < 0 && !staged)) await (await import('./repair')).rebuildBooks(database, now, job)
  else if (staged || ahead > 0) await (await import('./repair')).settleEnd(database, now)
  else return { newer: false, position }
  return { newer: false, position: await readPosition(database) }
}
