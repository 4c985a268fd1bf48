// What a command would cost if it took no time to decide: the rows that the app stored, stored again in tables with
// the same indexes. Those tables are nearly empty, so this is a lower bound.
import { Dexie } from 'dexie'

const BY_ENTRY = ['entries', 'marks', 'ledger', 'diary', 'checkpoints']

async function copyOf(books: Dexie) {
  const copy = new Dexie('same-rows')
  const layouts = books.tables.map(({ name, schema }) => [
    name,
    [schema.primKey, ...schema.indexes].map(({ src }) => src).join(),
  ])
  copy.version(1).stores(Object.fromEntries(layouts) as Record<string, string>)
  return copy.open()
}

function rowsOf(books: Dexie, name: string, entry: number) {
  const table = books.table<object>(name)
  const [from, to] = table.schema.primKey.compound ? [[entry], [entry + 1]] : [entry, entry + 1]
  return table.where(':id').between(from, to).toArray()
}

let opened: Promise<[books: Dexie, copy: Dexie]> | undefined

/** Gives the work to be timed, which has the two reads that prove a command new and its head current. */
export async function sameRowsAs(entry: number) {
  const [books, copy] = await (opened ??= new Dexie('station-desk')
    .open()
    .then(async (books) => [books, await copyOf(books)]))
  const head: unknown = await books.table('position').get('head')
  const tables = await Promise.all(
    BY_ENTRY.map(async (name) => ({ name, rows: await rowsOf(books, name, entry) })),
  )
  if (tables[0]?.rows.length !== 1) throw new Error(`Entry ${entry} is not in the journal`)

  return async () => {
    const began = performance.now()
    await new Promise((resolve, reject) => {
      const writing = copy
        .backendDB()
        .transaction([...BY_ENTRY, 'position'], 'readwrite', { durability: 'strict' })
      writing.objectStore('position').index('stamp').getKey('seen')
      writing.objectStore('entries').index('commandId').getKey('new').onsuccess = () => writing.commit()
      for (const { name, rows } of tables) for (const row of rows) writing.objectStore(name).add(row)
      writing.objectStore('position').put(head)
      writing.oncomplete = resolve
      writing.onabort = () => reject(writing.error ?? new Error('Aborted'))
    })
    return performance.now() - began
  }
}
