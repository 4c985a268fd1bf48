import { Dexie } from 'dexie'
import { expect, it, vi } from 'vitest'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'

const FIRST = {
  entries: 'number, commandId',
  position: 'id',
  marks: '[entry+index], page',
  ledger: '[entry+kind], day',
  diary: 'entry, day, about',
  pins: 'staffId',
}
const SECOND = { ...FIRST, keys: 'id' }
const THIRD = {
  ...SECOND,
  entries: 'number, commandId, hash',
  diary: 'entry, day, about, recordedAt, *terms',
  checkpoints: 'entry',
  backups: 'id',
}

it.each([
  [1, FIRST],
  [2, SECOND],
  [3, THIRD],
])('opens the tables of version %i whole, and stores the next command at once', async (version, stores) => {
  const station = await StoredStation.open([COAL])
  const { database } = station
  const names = Object.keys(stores)
  const rowsIn = (books: Dexie) => Promise.all(names.map((name) => books.table<object>(name).toArray()))
  const rows = await rowsIn(database)
  await database.delete()
  const earlier = new Dexie(database.name)
  earlier.version(version).stores(stores)
  for (const [at, name] of names.entries()) await earlier.table(name).bulkAdd(rows[at] ?? [])
  earlier.close()

  await station.restart()
  expect(await rowsIn(station.database)).toEqual(rows)
  const begun = vi.spyOn(station.database.backendDB(), 'transaction')
  expect((await station.give({ type: 'writeNote', text: 'A note' })).entries).toHaveLength(1)
  expect(begun).toHaveBeenCalledOnce()
})
