import type { Instant } from '../station/time'
import type { Database } from './database'
import { BOOKS_VERSION, EMPTY_HEAD, headSchema, outlineOf } from './head'
import type { Job } from './job'
import { isNewerFormat, rawEntry } from './row'

/**
 * Start-up reads the head and the last entry only, unless the head is unreadable or behind the journal.
 * Books written by a later version are left exactly as they are.
 */
export async function openBooks(
  database: Database,
  now: Instant = Date.now(),
  job: Job = {},
): Promise<'current' | 'newer'> {
  const [stored = EMPTY_HEAD, lastRow] = await database.transaction(
    'r',
    database.position,
    database.entries,
    () => Promise.all([database.position.get('head'), database.entries.orderBy('number').last()]),
  )
  const last = lastRow === undefined ? null : rawEntry(lastRow)
  const head = headSchema.safeParse(stored).data
  const staged = outlineOf(stored)?.staging !== undefined
  if (
    database.isNewer ||
    (outlineOf(stored)?.books ?? 0) > BOOKS_VERSION ||
    (!staged && last && isNewerFormat(last))
  )
    return 'newer'

  const ahead = (head?.position.entries ?? 0) - (last?.number ?? 0)
  if (head?.books !== BOOKS_VERSION || (ahead < 0 && !staged))
    await (await import('./mend')).rebuildBooks(database, now, job)
  else if (staged || ahead > 0) await (await import('./mend')).settleEnd(database, now)
  return 'current'
}
