// A command in one round trip to storage. It is decided on the head that this tab last saw, and its rows are sent
// together with the reads that prove that head to be the stored one. Dexie's own layers cost as much again as deciding
// does, so this goes beneath them.
import { Dexie, RangeSet, type ObservabilitySet } from 'dexie'
import type { Posting } from './bookkeeping'
import type { Database } from './database'
import { remember, stampIn, type Stamped } from './head'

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

/** Throws if the browser will not even begin. */
function send(
  database: Database,
  seen: Stamped,
  commandId: string,
  next: Stamped,
  added: [string, unknown[]][],
): IDBTransaction {
  const tables = ['position', ...added.map(([table]) => table)]
  const transaction = database.backendDB().transaction(tables, 'readwrite', { durability: 'strict' })
  try {
    const heads = transaction.objectStore('position')
    const stored = heads.get('head')
    const earlier = transaction.objectStore('entries').index('commandId').getKey(commandId)
    for (const [table, rows] of added) for (const row of rows) transaction.objectStore(table).add(row)
    heads.put({ ...next.head, stamp: next.stamp })
    earlier.onsuccess = () => {
      if (stampIn(stored.result) === seen.stamp && earlier.result === undefined) transaction.commit()
      else transaction.abort()
    }
  } catch (error) {
    // Left alone, it would commit the rows that it had already taken.
    transaction.abort()
    throw error
  }
  return transaction
}

/** False if nothing was stored, for whatever reason: the head has moved, the command is a repeat, or storage failed. */
export async function storeAtOnce(
  database: Database,
  seen: Stamped,
  commandId: string,
  { head, rows }: Posting,
): Promise<boolean> {
  const next = { head, stamp: crypto.randomUUID() }
  const added = Object.entries(rows).filter(([, some]) => some.length > 0)
  const stored = await new Promise<boolean>((resolve) => {
    const transaction = send(database, seen, commandId, next, added)
    transaction.oncomplete = () => resolve(true)
    transaction.onabort = () => resolve(false)
  }).catch(() => false)
  if (!stored) return false
  remember(database, next)
  whenDrawn(() => announce(database, ['position', ...added.map(([table]) => table)]))
  return true
}
