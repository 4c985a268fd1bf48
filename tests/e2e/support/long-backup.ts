// Prints a backup of 1,010 entries, with a departure struck out early in it. Playwright cannot load the rule packs itself.
import 'fake-indexeddb/auto'
import assert from 'node:assert/strict'
import { backupOf } from '../../support/backups'
import { depart, send, strike } from '../../support/commands'
import { section } from '../../support/station'
import { StoredStation } from '../../support/stored'

const station = await StoredStation.open([section('Coal')])
async function notesUpTo(entries: number) {
  for (let made = (await station.position()).entries; made < entries; made++)
    await station.give({ type: 'writeNote', text: 'Points checked' })
}

await notesUpTo(300)
await station.give(send('BOXN', 'Coal'))
await station.give(depart(301, 'Coal'))
assert.deepEqual((await station.give(strike(302))).refusals, [])
await notesUpTo(1010)
process.stdout.write(await (await backupOf(station)).text())
