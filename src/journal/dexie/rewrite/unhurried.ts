import { looksBack } from '../../../procedures'
import { entryIn, type Entry } from '../../format/entry'
import { withPast } from '../../format/look-back'
import { rawEntry, type RawEntry } from '../../format/row'
import { archiveOf } from '../archive'
import type { Database } from '../database'

/** Less than a frame, so that a tap is never felt to wait. */
const SLICE_MS = 8

/** A timer would be held to one a second in a tab that is out of sight. */
function giveWay(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })
}

/** Goes through the entries after `after`, up to entry `last`, and lets the screen work in between. `take` stops it with false. */
export async function eachEntry(
  database: Database,
  after: number,
  last: number,
  take: (row: RawEntry, entry: Entry | null) => unknown,
): Promise<void> {
  const rows = await database.entries.where('number').between(after, last, false, true).toArray()
  let since = performance.now()
  for (const row of rows.map(rawEntry)) {
    const entry = entryIn(row)
    if (
      take(row, entry && looksBack(entry.fact) ? await withPast(archiveOf(database), entry) : entry) === false
    )
      return
    if (performance.now() - since < SLICE_MS) continue
    await giveWay()
    since = performance.now()
  }
}
