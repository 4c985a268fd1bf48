// The least that any app would have to do for a command, a tap, a check and a restore. It is built apart from the bare
// page, so that it adds nothing to that page's start.
import { Dexie } from 'dexie'
// The app's own, so that neither side has the quicker hash or reader.
import { openBackup, readBackup } from '../../../src/journal/format/read'
import { hashOf } from '../../../src/journal/format/hash'
import { storedRow } from '../../../src/journal/format/row'
import { sameRowsAs } from './same-rows'

interface Row {
  number: number
  text: string
  hash: string
}

Dexie.debug = false
const database = new Dexie('bare-journal', { chromeTransactionDurability: 'strict' })
database.version(1).stores({ entries: 'number' })
const entries = database.table<Row, number>('entries')

/** Reads the last row, chains a text onto it, and commits. Returns the milliseconds taken. */
async function append(body: string) {
  const began = performance.now()
  await database.transaction('rw', entries, async () => {
    const last = await entries.orderBy('number').last()
    const text = `${last?.hash ?? ''}${body}`
    await entries.add({ number: (last?.number ?? 0) + 1, text, hash: hashOf(text) })
  })
  return performance.now() - began
}

/** Reads the app's own journal in the app's batches, and hashes each entry. */
async function readAndHash() {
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

/** As many as the app has, so that both store one batch while they check the next. */
const MOST_UNDER_WAY = 2

/** Checks the chosen file's hashes, chain and signature, and stores its entries with no index. */
async function restore() {
  const began = performance.now()
  const file = document.querySelector('input')?.files?.[0]
  if (!file) throw new Error('No file is chosen')
  const underWay: Promise<unknown>[] = []
  const { faults, problem } = await readBackup(await openBackup(file), {}, async (rows) => {
    if (underWay.push(entries.bulkPut(rows.map(storedRow))) > MOST_UNDER_WAY) await underWay.shift()
  })
  await Promise.all(underWay)
  if (problem ?? faults.length > 0) throw new Error('The backup is not whole')
  return performance.now() - began
}

let textOfTap = ''
document.querySelector('button')?.addEventListener('click', () => {
  void append(textOfTap).then(() => {
    const line = Object.assign(document.createElement('li'), { textContent: 'Recorded' })
    document.querySelector('ol')?.append(line)
  })
})

/** The next tap appends this text, and then paints a line. */
function prepareTap(text: string) {
  textOfTap = text
  document.querySelector('ol')?.replaceChildren()
}

export const floor = { append, prepareTap, readAndHash, restore, sameRowsAs }
Object.assign(window, { floor })
