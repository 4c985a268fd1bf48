import type { Page } from '@playwright/test'

const PRACTICE = 'station-desk-practice'

/** Reads a table, or puts rows into it, behind the app's back. `last` reads only so many of the journal's. */
export function table<Row = Record<string, unknown>>(
  page: Page,
  name: string,
  put: object[] = [],
  { database = PRACTICE, last = 0 } = {},
) {
  return page.evaluate(
    ([database, name, put, last]) =>
      new Promise<Row[]>((resolve, reject) => {
        const opening = indexedDB.open(database)
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(name, put.length > 0 ? 'readwrite' : 'readonly')
          for (const row of put) transaction.objectStore(name).put(row)
          const store = transaction.objectStore(name)
          const end = store.openKeyCursor(null, 'prev')
          end.onsuccess = () => {
            const all = store.getAll(
              last ? IDBKeyRange.lowerBound(Number(end.result?.key) - last, true) : null,
            )
            transaction.oncomplete = () => resolve(all.result as Row[])
          }
          transaction.onabort = () => reject(new Error(transaction.error?.message))
          opening.result.close()
        }
      }),
    [database, name, put, last] as const,
  )
}

export async function devtools(page: Page) {
  return { session: await page.context().newCDPSession(page), origin: new URL(page.url()).origin }
}

/** As a browser does when it evicts a site. */
export async function wipe(page: Page) {
  const { session, origin } = await devtools(page)
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb,local_storage' })
  await page.reload()
}
