import { Dexie } from 'dexie'
import { describe, expect, it, vi } from 'vitest'
import { backupOf, keyOf, findingsIn, restoreOnto } from '../../../tests/support/backups'
import { arrive, depart, send } from '../../../tests/support/commands'
import { FIRST_SM } from '../../../tests/support/station'
import { PIN, StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { recordFaults } from '../../desk/back-up'
import { inEnglish } from '../../messages/phrase'
import { DAY_MS, MINUTE_MS } from '../../station/time'
import { sealOf, type StoredEntry } from '../format/entry'
import { hashOf } from '../format/hash'
import { readSeal, sealSought } from '../format/seal'
import { readHead } from './head'
import { readDiary, readLatest } from './pages'
import { positionAt } from './past'
import { rebuildBooks } from './repair'
import { findSeal, verifyJournal } from './verify'
import { HEAD_VERSION } from './versions'

const NOTE = { type: 'writeNote', text: 'A note' } as const

/** Entry 4 sends a pilot, 5 sees it off, and 6 is a note. */
async function working() {
  const station = await StoredStation.open([COAL])
  for (const command of [send('P1', 'coal'), depart(4, 'coal'), NOTE]) await station.give(command)
  const row = (await station.database.entries.get(4)) as StoredEntry
  return { station, row, entries: station.database.entries }
}

const diaryOf = async ({ database }: StoredStation) =>
  (await readDiary(database, '2026-12-21')).lines.map(({ text }) => inEnglish(text))

describe('a damaged journal', () => {
  it('is recorded once, and still takes entries, backs up and restores', async () => {
    const { station, row, entries } = await working()
    await entries.put({ ...row, text: row.text.replaceAll('P1', 'P9') })
    for (let check = 0; check < 2; check++)
      await recordFaults(station.desk, (await verifyJournal(station.database)).faults)
    expect((await diaryOf(station)).filter((line) => line.includes('Entry 4 was changed.'))).toHaveLength(1)
    expect((await station.give(arrive(4, 'coal'))).refusals).toEqual([])

    const file = await backupOf(station)
    expect(await findingsIn(file)).toEqual([
      'Entry 4 was changed. (line 5)',
      expect.stringContaining('already there when the file was signed'),
    ])
    expect((await (await restoreOnto(new StoredStation(), [file])).give(NOTE)).entries).toHaveLength(1)
  })

  it('never shows a line clear when it is rebuilt without the entry that occupied it', async () => {
    const { station, row, entries } = await working()
    await entries.put({ ...row, text: '{"format":1,' })
    await rebuildBooks(station.database, station.now)
    expect((await diaryOf(station))[3]).toContain('Entry 4 is damaged')
    expect((await station.give(send('P2', 'coal'))).refusals[0]?.clauses).toContain('Precaution.2')
  })

  it('repeats no number of a paper that it has lost', async () => {
    const { station, entries } = await working()
    await station.give(arrive(4, 'coal'))
    const lost = (await station.give(send('P2', 'coal'))).entries[0]?.number ?? 0
    await entries.delete(lost)
    await rebuildBooks(station.database, station.now)
    expect((await station.position()).serials).toEqual({
      series: 'A',
      authorities: 2,
      memos: 2,
      cautionOrders: { 2026: 2 },
    })
  })

  it('is not made whole by writing the books again, and marks what was changed', async () => {
    const { station, row, entries } = await working()
    await entries.put({ ...row, text: row.text.replaceAll('P1', 'P9') })
    const last = (await entries.get(6)) as StoredEntry
    const text = last.text.replace('A note', 'Another')
    await entries.put({ ...last, text, hash: hashOf(text) })
    await rebuildBooks(station.database, station.now)
    expect((await verifyJournal(station.database)).faults).toMatchObject([{ entry: 4 }, { entry: 6 }])
    expect((await diaryOf(station))[3]).toMatch(/^P9.*CHANGED SINCE IT WAS SEALED/)
  })

  it('can be restored though it has lost the entry that recorded its key, if that key is given', async () => {
    const tablet = await restoreOnto(new StoredStation(), [await backupOf((await working()).station)])
    await tablet.give(NOTE)
    await tablet.database.entries.update(8, { text: 'Garbled' })
    const [files, keys] = [[await backupOf(tablet)], [await keyOf(tablet)]]
    await expect(restoreOnto(new StoredStation(), files, { series: 'C' })).rejects.toThrow(
      'only if you give the station’s key',
    )
    expect(
      (await (await restoreOnto(new StoredStation(), files, { series: 'C', keys })).position()).entries,
    ).toBeGreaterThan(9)
  })

  it('is noticed at start-up when its last entries are gone, whose numbers are not used again', async () => {
    const { station, entries } = await working()
    await entries.bulkDelete([5, 6])
    await station.restart()
    expect((await diaryOf(station)).at(-1)).toContain('Entry 5 was removed.')
    expect((await station.give(NOTE)).entries[0]?.number).toBe(8)
  })
})

it('finds a seal as it is typed from paper, and says if its entry has changed or is not there', async () => {
  const { station, row, entries } = await working()
  const seek = async (typed: string) => {
    const digits = readSeal(typed).value
    return inEnglish(sealSought(digits, await findSeal(station.database, digits)).text)
  }
  const typed = sealOf(row).toLowerCase().replaceAll('-', ' ').replaceAll('0', 'O')
  expect(await seek(typed)).toBe(`Seal ${sealOf(row)} is entry 4.`)
  expect(await seek('0000-0000-0000')).toContain('does not contain seal 0000-0000-0000')
  await entries.put({ ...row, text: `${row.text} ` })
  expect(await seek(typed)).toContain('has been changed')
})

it('[Precaution.21] flags a clock set back or far forward, and refuses nothing for it', async () => {
  const { station } = await working()
  for (const [jump, command] of [
    [-400 * DAY_MS, arrive(4, 'coal')],
    [-MINUTE_MS, NOTE],
    [4000 * DAY_MS, send('P2', 'coal')],
  ] as const) {
    station.now += jump
    expect((await station.give(command)).refusals).toEqual([])
  }
  const { lines } = await readLatest(station.database, 7, 3)
  expect(lines.map(({ clock }) => clock && (clock.to - clock.from) / DAY_MS)).toEqual([4000, undefined, -400])
  expect((await verifyJournal(station.database)).faults).toEqual([])
})

it('takes a true time that is earlier than a step stamped by a fast clock, and shows the board after it', async () => {
  const { station } = await working()
  const stamped = station.now
  station.now -= 30 * MINUTE_MS
  await station.give(NOTE)
  expect((await positionAt(station.database, stamped + MINUTE_MS)).entries).toBe(7)
  station.now = stamped + 5 * MINUTE_MS
  expect((await station.give(arrive(4, 'coal', { happenedAt: stamped - 10 * MINUTE_MS }))).refusals).toEqual(
    [],
  )
})

it('records once over a connection that was dropped', async () => {
  const { station } = await working()
  station.database.close()
  expect((await station.give(NOTE)).entries).toMatchObject([{ number: 7 }])
})

it('signs in on a full disk, and still counts wrong guesses', async () => {
  const { station } = await working()
  vi.spyOn(station.database.pins, 'put').mockRejectedValue(new Dexie.QuotaExceededError())
  expect(await station.desk.signIn(FIRST_SM.id, PIN)).toBeNull()
  for (let guess = 0; guess < 3; guess++) await station.desk.signIn(FIRST_SM.id, '0000')
  expect(await station.desk.signIn(FIRST_SM.id, PIN)).toMatchObject({ key: 'pin.wait' })
})

it.each<[string, (station: StoredStation) => Promise<unknown>]>([
  [
    'books',
    async ({ database }) => database.position.put({ ...(await readHead(database)), books: HEAD_VERSION + 1 }),
  ],
  [
    'tables',
    async ({ database }) => {
      database.close()
      const later = new Dexie(database.name)
      const stores = database.tables.map(({ name, schema }) => [
        name,
        [schema.primKey, ...schema.indexes].map(({ src }) => src).join(),
      ])
      later.version(99).stores({ ...(Object.fromEntries(stores) as object), more: 'id' })
      await later.open()
      later.close()
    },
  ],
])('reads, but never writes, when a newer version has changed the %s', async (_, upgrade) => {
  const { station } = await working()
  await upgrade(station)
  expect(await station.restart()).toMatchObject({ newer: true })
  const before = await station.tables()
  expect((await station.give(NOTE)).refusals).toMatchObject([{ reason: { key: 'app.newer' } }])
  expect(await diaryOf(station)).toHaveLength(6)
  expect(await station.tables()).toEqual(before)
})
