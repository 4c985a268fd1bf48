// A command that waits for storage only to commit. It is decided on the head that this tab last saw, while the browser
// answers the reads that prove that head to be the stored one. It goes beneath Dexie, which cannot ask for the commit
// before every write has been answered.
import { Dexie, RangeSet, type ObservabilitySet } from 'dexie'
import type { Posting } from './bookkeeping'
import { BOOKS, type Database } from './database'
import { remember, type Stamped } from './head'

const TABLES = ['entries', 'position', ...BOOKS]

/** Wakes the live queries on these tables, in every tab, as a write through Dexie would. */
function announce(database: Database, tables: string[]): void {
  const parts: ObservabilitySet = {}
  for (const table of tables)
    for (const index of ['', ':dels', ...database.table(table).schema.indexes.map(({ name }) => name)])
      parts[`idb://${database.name}/${table}/${index}`] = new RangeSet(Dexie.minKey, Dexie.maxKey)
  Dexie.on.storagemutated.fire(parts)
}

const LONGEST_WAIT_MS = 150

/** So that the screen which answers a command is painted before any live query runs again. */
const whenDrawn = (work: () => void): unknown =>
  'requestIdleCallback' in globalThis
    ? requestIdleCallback(work, { timeout: LONGEST_WAIT_MS })
    : setTimeout(work)

/** Commits only once the reads have shown that the head has not moved, and that the command is new. */
function guard(transaction: IDBTransaction, seen: Stamped, commandId: string): void {
  // By its index, so that the head itself is not read.
  const current = transaction.objectStore('position').index('stamp').getKey(seen.stamp)
  const earlier = transaction.objectStore('entries').index('commandId').getKey(commandId)
  earlier.onsuccess = () => {
    if (current.result === 'head' && earlier.result === undefined) transaction.commit()
    else transaction.abort()
  }
}

/**
 * Null if nothing was stored, for whatever reason: `post` gave nothing or threw, the head has moved, the command is a
 * repeat, or storage failed.
 */
export async function storeAtOnce(
  database: Database,
  seen: Stamped,
  commandId: string,
  post: () => Posting | null,
): Promise<Posting | null> {
  const stamp = crypto.randomUUID()
  const posting = await new Promise<Posting | null>((resolve) => {
    const transaction = database.backendDB().transaction(TABLES, 'readwrite', { durability: 'strict' })
    transaction.onabort = () => resolve(null)
    try {
      guard(transaction, seen, commandId)
      const posted = post()
      if (!posted) return transaction.abort()
      for (const [table, rows] of Object.entries(posted.rows))
        for (const row of rows) transaction.objectStore(table).add(row)
      transaction.objectStore('position').put({ ...posted.head, stamp })
      transaction.oncomplete = () => resolve(posted)
    } catch {
      // Left alone, it would commit the rows that it had already taken.
      transaction.abort()
    }
  }).catch(() => null)
  if (!posting) return null

  remember(database, { stamp, head: posting.head })
  const added = Object.entries(posting.rows).flatMap(([table, rows]) => (rows.length > 0 ? table : []))
  whenDrawn(() => announce(database, ['position', ...added]))
  return posting
}
