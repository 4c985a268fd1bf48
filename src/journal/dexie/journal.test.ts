import { Dexie } from 'dexie'
import fc from 'fast-check'
import { createHash } from 'node:crypto'
import { describe, expect, it, vi } from 'vitest'
import { arrive, correct, depart, send, strike } from '../../../tests/support/commands'
import { FIRST_SM, SECOND_SM } from '../../../tests/support/station'
import { PIN, StoredStation } from '../../../tests/support/stored'
import { CEMENT, COAL } from '../../../tests/support/yard'
import { Chance } from '../../../tests/walk/chance'
import { DECKS, OFFERS } from '../../../tests/walk/every-command'
import { give } from '../../../tests/walk/pilot-offers'
import { WALKS } from '../../../tests/walk/walk'
import { PILOT_RULES } from '../../procedures/pilots/commands'
import { STATION } from '../../station/lines'
import { DAY_MS, MINUTE_MS } from '../../station/time'
import { readEntry, type StoredEntry } from '../format/entry'
import { NO_PREVIOUS } from '../format/row'
import { readRegister } from './pages'
import { recollect } from './recollect'
import { rebuildBooks } from './repair'

describe('the journal', () => {
  it('chains each entry to the one before by SHA-256', async () => {
    const station = await StoredStation.open([COAL])
    await station.give(send('P1', 'coal'))
    const rows = (await station.database.entries.toArray()) as StoredEntry[]
    expect(rows.map(({ hash }) => hash)).toEqual(
      rows.map(({ text }) => createHash('sha256').update(text).digest('hex')),
    )
    expect(rows.map((row) => readEntry(row).previous)).toEqual([
      NO_PREVIOUS,
      ...rows.slice(0, -1).map(({ hash }) => hash),
    ])
  })

  it('gives one authority when two are asked for at once, and records a repeated command once', async () => {
    const station = await StoredStation.open([COAL])
    const first = send('P1', 'coal')
    const results = await Promise.all([
      station.give(first, { id: 'tap' }),
      station.give(first, { id: 'tap' }),
      station.give(send('P2', 'coal')),
    ])
    expect(results.map(({ entries, refusals }) => entries[0]?.number ?? refusals[0]?.clauses[0])).toEqual([
      4,
      4,
      'XVII.B.1.i',
    ])
    expect(await station.database.entries.count()).toBe(4)
  })

  it('records nothing at all, and says why, when storage fails part-way', async () => {
    const station = await StoredStation.open([COAL])
    const before = await station.tables()
    const full = new Dexie.AbortError('Aborted', new DOMException('Full', 'QuotaExceededError'))
    const add = Reflect.get(IDBObjectStore.prototype, 'add')
    const failing = vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (
      this: IDBObjectStore,
      row,
    ) {
      if (this.name === 'diary') throw full
      return add.call(this, row)
    })
    expect(await station.give(send('P1', 'coal'))).toMatchObject({
      entries: [],
      refusals: [{ reason: { key: 'notRecorded.full' } }],
    })
    failing.mockRestore()
    expect(await station.tables()).toEqual(before)
  })

  it('rebuilds a position that cannot be read, at the next start', async () => {
    const station = await StoredStation.open([COAL])
    await station.give(send('P1', 'coal'))
    const before = await station.position()
    await station.database.position.put({ id: 'head', position: 'spoilt' })
    await station.restart()
    expect(await station.position()).toEqual(before)
  })

  it('brings a row that is still open forward to the next date, and completes it on both', async () => {
    const station = await StoredStation.open([CEMENT])
    await station.give(send('P1', 'cement'))
    await station.give(depart(4, 'cement'))
    station.now += DAY_MS
    const rowsOn = async (day: string, open: string[]) =>
      (await readRegister(station.database, ['cement'], day, open))[0]?.rows ?? []
    expect(await rowsOn('2026-12-22', ['cement/2026-12-21/1'])).toHaveLength(1)
    await station.give(arrive(4, STATION))
    expect(await rowsOn('2026-12-22', [])).toEqual(await rowsOn('2026-12-21', []))
    expect((await rowsOn('2026-12-21', []))[0]?.cells.arrivedAt).toMatchObject([{ value: station.now }])
  })
})

async function correctSomething(station: StoredStation, choice: number) {
  const { entries } = await station.position()
  const entry = Math.max(entries - (choice % 12), 1)
  const recalled = await recollect(station.database, await station.position(), entry)
  const { time, engine } = recalled?.valuesOf(entry) ?? {}
  const slips = [strike(entry), strike(entries), correct(entry, 'time', Number(time) - MINUTE_MS)]
  await station.give(
    engine
      ? correct(entry, 'engine', String(40_000 + (choice % 9000)))
      : (slips[choice % slips.length] ?? strike(entry)),
  )
}

async function handOver(station: StoredStation) {
  const { entries: readAt, duty } = await station.position()
  const [outgoing, reliever] = duty.sm?.id === FIRST_SM.id ? [FIRST_SM, SECOND_SM] : [SECOND_SM, FIRST_SM]
  await station.give(
    { type: 'declare', readAt, signature: null },
    { proof: { staffId: outgoing.id, pin: PIN } },
  )
  await station.give(
    { type: 'takeOver', relieverId: reliever.id, signature: null },
    { proof: { staffId: reliever.id, pin: PIN } },
  )
}

async function workPilots(station: StoredStation, choice: number) {
  const position = await station.position()
  const chance = new Chance(choice)
  const scene = { position, entries: [], now: station.now, chance }
  const types = chance.shuffled(DECKS.sidings.filter((type) => type in PILOT_RULES))
  const command = types
    .flatMap((type) => chance.shuffled(OFFERS[type](scene)))
    .find((one) => give(position, one, station.now))
  if (command) expect((await station.give(command)).entries).not.toEqual([])
}

it('rebuilds from the journal exactly the books that were stored, after any mix of commands, restarts and corrections', async () => {
  const actions = [
    workPilots,
    workPilots,
    workPilots,
    workPilots,
    workPilots,
    correctSomething,
    handOver,
    (station: StoredStation) => station.restart(),
  ]
  const step = fc.record({
    action: fc.constantFrom(...actions),
    choice: fc.nat(),
    minutes: fc.integer({ min: -10, max: 120 }),
  })
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.values(WALKS).map(({ sections }) => sections)),
    fc.array(step, { minLength: 40, maxLength: 40 }),
    async (sections, steps) => {
      const station = await StoredStation.open(sections)
      for (const { action, choice, minutes } of steps) {
        station.now += minutes * MINUTE_MS
        await action(station, choice)
      }
      const stored = await station.tables()
      await rebuildBooks(station.database)
      expect(await station.tables()).toEqual(stored)
    },
  )
  await fc.assert(property, { seed: 1717, numRuns: 25, endOnFailure: true })
})
