import { entryIn, type Entry } from '../format/entry'
import { rawEntry } from '../format/row'
import type { Database } from './database'

interface Scans {
  latest: Entry | null
  /** Each scan's command id comes from the code's, so that a code read twice at once is recorded once. */
  nextId: string
}

/** The comparisons that have been recorded for one code. */
export async function readScans(database: Database, codeId: string): Promise<Scans> {
  const id = `code:${codeId}`
  const rows = (await database.entries.where('commandId').startsWith(id).toArray()).map(rawEntry)
  const [last] = rows.sort((one, other) => other.number - one.number)
  return { latest: last ? entryIn(last) : null, nextId: last ? `${id}:${last.number}` : id }
}
