import { readFileSync } from 'node:fs'
import { Dexie } from 'dexie'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { backupOf, findingsIn, restoreOnto } from '../../../../tests/support/backups'
import { arrive, depart, send } from '../../../../tests/support/commands'
import { FIRST_SM, MORNING } from '../../../../tests/support/station'
import { PIN, StoredStation } from '../../../../tests/support/stored'
import { COAL } from '../../../../tests/support/yard'
import type { PositionFormat } from '../../../kernel/position-format'
import { inEnglish, type Phrase } from '../../../messages/phrase'
import { POSITION_FORMAT } from '../../../procedures'
import { sectionsHeldBy } from '../../../procedures/pilots/holds'
import { DAY_MS, dayOf } from '../../../station/time'
import type { StoredEntry } from '../../format/entry'
import { BOOKS, Database } from '../database'
import { readHead, type Head } from '../head'
import {
  daysWritten,
  findPnGiven,
  linesAbout,
  readDiary,
  readLatest,
  readLedger,
  readRegister,
} from '../pages'
import { positionAt, readHolds, readTrips } from '../past'
import { NotReady, readRewriting } from '../ready'
import { rebuildBooks } from '../repair'
import { searchDiary } from '../search'
import { BOOK_VERSIONS } from '../versions'
import { shareDone } from './progress'
import { rewriteBooks, rewriteSome } from './rewrite'

type Tables = Record<string, unknown[]>

const NOTE = { type: 'writeNote', text: 'A note' } as const
const DAYS = [0, 1, 2].map((day) => dayOf(MORNING + day * DAY_MS))
const [FIRST_DAY = '', , LAST_DAY = ''] = DAYS
/** Of the pilot that leaves on the last day. */
const PILOT = 601

/** Three days of 300, 300 and 10 entries, as this version keeps them. */
let kept: Tables

beforeAll(async () => {
  const station = await StoredStation.open([COAL])
  for (const [day, end] of [300, 600, 610].entries()) {
    station.now = MORNING + day * DAY_MS
    const pilot =
      (await station.give(send(`P${day}`, 'coal', { engine: `3000${day}` }))).entries[0]?.number ?? 0
    await station.give(depart(pilot, 'coal'))
    if (end < 610) await station.give(arrive(pilot, 'coal'))
    while ((await station.position()).entries < end) await station.give(NOTE)
  }
  kept = await station.tables()
})

async function stationWith(tables: Tables, format?: PositionFormat) {
  const station = new StoredStation()
  station.now = MORNING + 2 * DAY_MS
  station.session.set(FIRST_SM.id)
  for (const { name } of station.database.tables)
    await station.database.table(name).bulkAdd(tables[name] ?? [])
  return { station, found: await station.restart(format) }
}

const withHead = (tables: Tables, fields: object): Tables => ({
  ...tables,
  position: [{ ...(tables.position?.[0] as object), ...fields }],
})

/** As a head of version 6 left them. No schema of today's would read the rows, and one has no place in today's books. */
function earlier(tables: Tables = kept): Tables {
  const spoilt = (book: string) =>
    (tables[book] ?? []).map((row) => ({ ...(row as object), position: 0, text: 0, purpose: 0, row: 0 }))
  const [{ position }] = tables.position as [Head]
  const asThen = { ...position, duty: { ...position.duty, ...position.handover } }
  return {
    ...withHead(tables, { books: 6, position: asThen, versions: undefined, bookVersions: undefined }),
    ...Object.fromEntries(BOOKS.map((book) => [book, spoilt(book)])),
    marks: [...spoilt('marks'), { entry: 20, index: 7, page: `coal/${FIRST_DAY}` }],
  }
}

async function booksOf(station: StoredStation) {
  const { position, marks, ledger, diary, checkpoints } = await station.tables()
  return { position, marks, ledger, diary, checkpoints }
}

async function expectAsFromTheJournal(station: StoredStation) {
  const alone = await stationWith({ entries: await station.database.entries.toArray() })
  expect(await booksOf(station)).toEqual(await booksOf(alone.station))
}

const isReady = (reading: Promise<unknown>) =>
  reading.then(
    () => true,
    (error: unknown) => (error instanceof NotReady ? false : Promise.reject(error as Error)),
  )

describe.each(['station', 'pilot', 'post'])('the released %s books', (name) => {
  const frozen = JSON.parse(readFileSync(`tests/fixtures/format-1/released-${name}.json`, 'utf8')) as Tables

  it('open at once, with nothing replayed or written', async () => {
    // With all but the last entry gone, a replay could not give the position.
    const tables: Tables = { ...frozen, entries: frozen.entries?.slice(-1) ?? [] }
    const { station, found } = await stationWith(tables)
    const replayed = await (await stationWith({ entries: frozen.entries ?? [] })).station.position()
    expect(found).toMatchObject({ newer: false, position: { entries: replayed.entries } })
    expect(found.position?.pilots.map(sectionsHeldBy)).toEqual(replayed.pilots.map(sectionsHeldBy))
    expect(await station.database.position.toArray()).toEqual(frozen.position)
    expect(await station.database.diary.toArray()).toEqual(frozen.diary)
    expect((await readRewriting(station.database))?.books).toEqual(BOOKS)
  })

  it('end as the journal alone would have them', async () => {
    const { station } = await stationWith(frozen)
    await rewriteBooks(station.database)
    await expectAsFromTheJournal(station)
  })
})

describe('books of an earlier version', () => {
  it('survive a kill after every transaction, with entries made in between', async () => {
    const { station } = await stationWith(earlier())
    expect((await station.give(arrive(PILOT, 'coal'))).refusals).toEqual([])
    const shares: number[] = []
    for (;;) {
      const killed = new AbortController()
      vi.spyOn(station.database.position, 'put').mockImplementationOnce((head) => {
        killed.abort()
        return station.database.position.put(head)
      })
      if (!(await rewriteSome(station.database, killed.signal))) break
      await station.restart()
      const { rewriting, position } = await readHead(station.database)
      shares.push(rewriting ? shareDone(rewriting, position.entries) : 1)
      expect((await station.give(NOTE)).entries).toHaveLength(1)
    }
    expect(shares).toHaveLength(3 + 13)
    expect(shares).toEqual(shares.toSorted())
    await expectAsFromTheJournal(station)
  })

  it('are written by two tabs at once, while a third takes entries', async () => {
    const { station } = await stationWith(earlier())
    const tabs = [0, 1].map(() => rewriteBooks(new Database(station.database.name, POSITION_FORMAT)))
    for (let note = 0; note < 20; note++) await station.give(NOTE)
    await Promise.all(tabs)
    await expectAsFromTheJournal(station)
  })

  it('can be signed in to, backed up and read from the update on', async () => {
    const { station } = await stationWith(earlier())
    const { database } = station
    expect(await station.desk.signIn(FIRST_SM.id, PIN)).toBeNull()
    expect(await findingsIn(await backupOf(station))).toEqual([])
    await station.give(arrive(PILOT, 'coal'))
    const fresh = (await station.give(send('P9', 'coal', { engine: '30009' }))).entries[0]?.number ?? 0
    expect(await linesAbout(database, [fresh])).toEqual([])
    expect(await findPnGiven(database, fresh)).toMatchObject({ entry: fresh })
    expect((await readLatest(database, fresh, 12)).lines).toHaveLength(1)
    expect(await isReady(readLatest(database, 1, 12))).toBe(false)
    expect(await isReady(linesAbout(database, [PILOT]))).toBe(false)
  })

  it('give a date only when it is whole, the newest first, and the whole journal last', async () => {
    const { station } = await stationWith(earlier())
    const { database, now } = station
    const seen = new Set<string>()
    do {
      const readers = [
        ...DAYS.map((day) => [
          readDiary(database, day),
          readLedger(database, day),
          readRegister(database, ['coal'], day, []),
        ]),
        [
          searchDiary(database, { anyOf: [], from: null, to: null, most: 5 }),
          positionAt(database, now),
          readHolds(database, LAST_DAY, now),
          readTrips(database, '2026-12'),
          daysWritten(database, FIRST_DAY, LAST_DAY),
        ],
      ]
      const ready = await Promise.all(readers.map((group) => Promise.all(group.map(isReady))))
      seen.add(ready.map((group) => [...new Set(group)].join('/')).join(' '))
    } while (await rewriteSome(database))
    expect([...seen]).toEqual([
      'false false false false',
      'false false true false',
      'false true true false',
      'true true true true',
    ])
  })

  it('hold back a date on which a wrong clock put an old line', async () => {
    const tables = earlier()
    tables.diary = (tables.diary ?? []).map((row, at) =>
      at === 9 ? { ...(row as object), day: LAST_DAY } : row,
    )
    const { database } = (await stationWith(tables)).station
    while ((await readRewriting(database))?.stale !== 250) await rewriteSome(database)
    expect(await isReady(readLedger(database, LAST_DAY))).toBe(true)
    const refusal = (await readDiary(database, LAST_DAY).catch((error: unknown) => error)) as NotReady
    const rewriting = await readRewriting(database)
    expect(rewriting && [10, 9].map((stale) => refusal.isOver({ ...rewriting, stale }))).toEqual([
      false,
      true,
    ])
  })

  it('take the replayed position in place of the upcast one', async () => {
    const { position } = earlier().position?.[0] as { position: object }
    const { station } = await stationWith(
      withHead(earlier(), { position: { ...position, failures: { coal: 1 } } }),
    )
    expect((await station.position()).failures).toEqual({ coal: 1 })
    await rewriteBooks(station.database)
    expect((await station.position()).failures).toEqual({})
  })

  it.each<[string, (row: StoredEntry) => StoredEntry[]]>([
    ['changed', (row) => [{ ...row, text: row.text.replaceAll('P2', 'P7') }]],
    ['unreadable', (row) => [{ ...row, text: '{' }]],
    ['lost', () => []],
  ])('keep the upcast position when an entry is %s', async (how, damage) => {
    const entries = (kept.entries as StoredEntry[]).flatMap((row) =>
      row.number === PILOT ? damage(row) : row,
    )
    const { station, found } = await stationWith({ ...earlier(), entries })
    await rewriteBooks(station.database)
    expect(await station.position()).toEqual(found.position)
    const line = (await readDiary(station.database, LAST_DAY)).lines.find(({ entry }) => entry === PILOT)
    if (how === 'changed') expect(line?.irregular && inEnglish(line.text)).toContain('P7')
  })

  it.each([250, 251, 500])('notice the loss of entry %i, next to a checkpoint', async (lost) => {
    const entries = (kept.entries as StoredEntry[]).filter(({ number }) => number !== lost)
    const { database } = (await stationWith({ ...earlier(), entries })).station
    while ((await readRewriting(database))?.books.includes('checkpoints')) await rewriteSome(database)
    expect((await readRewriting(database))?.sound).toBe(false)
    await rewriteBooks(database)
    expect(await database.diary.count()).toBe(609)
  })

  it('wait out a full disk and a lost connection', async () => {
    const { station } = await stationWith(earlier())
    const { database } = station
    vi.spyOn(database.position, 'put').mockRejectedValueOnce(new Dexie.QuotaExceededError())
    const stalls: string[] = []
    const onStall = (why: Phrase | null) => {
      if (why) stalls.push(why.key)
      else if (stalls.length === 1) database.close()
    }
    await rewriteBooks(database, { onStall })
    expect(stalls).toEqual(['rewriting.full', 'rewriting.paused'])
    await expectAsFromTheJournal(station)
  })

  it('give way to a rebuild that comes while a piece is being worked out', async () => {
    const { station } = await stationWith(earlier())
    await Promise.all([rewriteSome(station.database), rebuildBooks(station.database, station.now)])
    expect(await rewriteSome(station.database)).toBe(false)
    await expectAsFromTheJournal(station)
  })

  it.each([0, 4])('take a restore over them, begun after %i steps', async (done) => {
    const { station: later } = await stationWith(kept)
    await later.give(NOTE)
    const file = await backupOf(later)
    const { station } = await stationWith(earlier())
    for (let step = 0; step < done; step++) await rewriteSome(station.database)
    await Promise.all([restoreOnto(station, [file], { informed: 'Control' }), rewriteBooks(station.database)])
    await rewriteBooks(station.database)
    expect((await station.position()).entries).toBeGreaterThan(611)
    await expectAsFromTheJournal(station)
  })
})

describe('versions', () => {
  const raised = (versions: Record<string, number>, changed: boolean): PositionFormat => ({
    ...POSITION_FORMAT,
    versions: { ...POSITION_FORMAT.versions, ...versions },
    upcast: (position, from) => ({
      position,
      changed: changed && Object.entries(versions).some(([part, version]) => from[part] !== version),
    }),
  })
  const earlierLedger = (tables: Tables) =>
    withHead(tables, { bookVersions: { ...BOOK_VERSIONS, ledger: 0 } })

  async function booksWritten({ database }: StoredStation) {
    const spies = BOOKS.map((book) => vi.spyOn(database.table(book), 'bulkAdd'))
    await rewriteBooks(database)
    return BOOKS.filter((_, at) => spies[at]?.mock.calls.length)
  }

  it('have only the changed book written, and the others read meanwhile', async () => {
    const { station } = await stationWith(earlierLedger({ ...kept, ledger: earlier().ledger ?? [] }))
    expect(await isReady(readLedger(station.database, LAST_DAY))).toBe(false)
    expect(await isReady(readRegister(station.database, ['coal'], FIRST_DAY, []))).toBe(true)
    expect(await isReady(positionAt(station.database, station.now))).toBe(true)
    expect(await booksWritten(station)).toEqual(['ledger'])
    await expectAsFromTheJournal(station)
  })

  it('have the checkpoints written too if one cannot be read', async () => {
    const { station } = await stationWith(
      earlierLedger({ ...kept, checkpoints: earlier().checkpoints ?? [] }),
    )
    expect(await booksWritten(station)).toEqual(['ledger', 'checkpoints'])
    await expectAsFromTheJournal(station)
  })

  it('have only the checkpoints written for a part that has changed', async () => {
    const { station } = await stationWith(kept, raised({ fresh: 2 }, true))
    expect(await isReady(readDiary(station.database, FIRST_DAY))).toBe(true)
    expect(await booksWritten(station)).toEqual(['checkpoints'])
  })

  it('have nothing written for a new part, which the earlier version then only reads', async () => {
    const { station } = await stationWith(kept, raised({ fresh: 1 }, false))
    expect(await booksWritten(station)).toEqual([])
    expect((await positionAt(station.database, station.now)).entries).toBe(610)
    await station.give(NOTE)
    expect(await station.restart()).toMatchObject({ newer: true, position: { entries: 611 } })
  })

  it('carry unfinished work into the next update', async () => {
    const { station } = await stationWith(earlier())
    for (let step = 0; step < 4; step++) await rewriteSome(station.database)
    const next = (await stationWith(earlierLedger(await station.tables()))).station
    await rewriteBooks(next.database)
    await expectAsFromTheJournal(next)
  })

  it.each([
    [
      'a later part',
      { versions: Object.fromEntries(Object.keys(POSITION_FORMAT.versions).map((part) => [part, 99])) },
    ],
    ['an unknown part', { versions: { ...POSITION_FORMAT.versions, unknown: 1 } }],
    ['a later book', { bookVersions: { ...BOOK_VERSIONS, ledger: 0, diary: 99 } }],
    ['an unknown book', { bookVersions: { ...BOOK_VERSIONS, unknown: 1 } }],
  ])('leave books with %s exactly as they are', async (_, fields) => {
    const rewriting = { books: ['marks'], replayed: 0, sound: true, next: 610, stale: 610, staleAt: 0 }
    const { station, found } = await stationWith(withHead(kept, { ...fields, rewriting }))
    const before = await station.tables()
    expect(found).toMatchObject({ newer: true, position: { entries: 610 } })
    await rewriteBooks(station.database)
    expect((await station.give(NOTE)).refusals).toMatchObject([{ reason: { key: 'app.newer' } }])
    await expect(rebuildBooks(station.database)).rejects.toThrow('newer version')
    expect(await station.tables()).toEqual(before)
  })
})
