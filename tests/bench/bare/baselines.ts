import { Dexie } from 'dexie'
// The app's own, so that neither side has the quicker hash.
import { hashOf } from '../../../src/journal/format/row'

interface Row {
  number: number
  text: string
  hash: string
}

const database = new Dexie('bare-journal', { chromeTransactionDurability: 'strict' })
database.version(1).stores({ entries: 'number' })
const entries = database.table<Row, number>('entries')

/** Reads the last row, chains a text onto it, and commits. Returns the milliseconds taken. */
export async function append(body: string) {
  const began = performance.now()
  await database.transaction('rw', entries, async () => {
    const last = await entries.orderBy('number').last()
    const text = `${last?.hash ?? ''}${body}`
    await entries.add({ number: (last?.number ?? 0) + 1, text, hash: hashOf(text) })
  })
  return performance.now() - began
}

/** Reads the app's own journal in the app's batches, and hashes each entry. */
export async function readAndHash() {
  const books = await new Dexie('station-desk').open()
  const began = performance.now()
  for (
    let after = 0, rows;
    (rows = await books.table<Row>('entries').where('number').above(after).limit(1000).toArray()).length;
  )
    for (const { number, text, hash } of rows) {
      if (hashOf(text) !== hash) throw new Error(`Entry ${number} does not match its hash`)
      after = number
    }
  books.close()
  return performance.now() - began
}
