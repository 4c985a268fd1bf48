import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { readCode } from '../src/exchange/code'
import type { Message } from '../src/exchange/pn-message'
import { readBackOf } from '../src/exchange/read-back'
import { readSetupFile } from '../src/exchange/setup-file'
import { readDiary, readLedger, readRows } from '../src/journal/dexie/pages'
import { rebuildBooks } from '../src/journal/dexie/repair'
import { verifyFiles } from '../src/journal/format/check'
import { entryIn, readEntry, type StoredEntry } from '../src/journal/format/entry'
import { hashOf } from '../src/journal/format/hash'
import type { RawEntry } from '../src/journal/format/row'
import { inEnglish } from '../src/messages/phrase'
import { everyone } from '../src/procedures'
import { sectionsHeldBy } from '../src/procedures/pilots/holds'
import { STATION } from '../src/station/lines'
import { fileOf, findingsIn, NEW_PIN, restoreOnto } from './support/backups'
import { arrive } from './support/commands'
import { dispatch, REACH } from './support/device'
import { FACT_TYPES } from './support/fact-types'
import { arrive as pushedIn } from './support/main-line'
import { FIRST_SM, SECOND_SM } from './support/station'
import { PIN, StoredStation } from './support/stored'

const DAY = '2026-12-21'

const frozenFile = (name: string) => readFileSync(`tests/fixtures/format-1/${name}`, 'utf8')

/** Opens a frozen database, and checks that all of it can be read. */
async function opened(file: string, rebuilt: boolean) {
  const frozen = JSON.parse(frozenFile(file)) as Record<string, unknown[]> & { entries: StoredEntry[] }
  const station = new StoredStation()
  for (const [table, rows] of Object.entries(frozen)) await station.database.table(table).bulkAdd(rows)
  await station.restart()
  if (rebuilt) await rebuildBooks(station.database)

  for (const row of frozen.entries)
    expect(readEntry(row)).toMatchObject({ ...(JSON.parse(row.text) as object), hash: hashOf(row.text) })
  expect((await readLedger(station.database, DAY)).lines).toHaveLength(frozen.ledger?.length ?? 0)
  // A message that has since been renamed would show as its key.
  for (const { text } of (await readDiary(station.database, DAY)).lines)
    expect(inEnglish(text)).not.toMatch(/\b(did|remark|ledger|pushBack|track)\.\w/)
  return { station, head: frozen.entries.at(-1)?.hash }
}

describe.each([
  ['as stored', false],
  ['rebuilt from its journal', true],
])('a format 1 database %s', (_, rebuilt) => {
  it('opens whole with pilots out, and carries on', async () => {
    const { station, head } = await opened('tables.json', rebuilt)
    const { pilots } = await station.position()
    expect(Object.fromEntries(pilots.map((pilot) => [pilot.train, sectionsHeldBy(pilot)]))).toEqual({
      'BOXN/L': ['coal'],
      BOBR: ['power'],
      BTPN: ['fertiliser'],
      BOBYN: [],
      BRN: ['j'],
    })
    expect((await readRows(station.database, 'cement', [DAY]))[0]?.cells.train).toMatchObject([
      { value: 'BCN/E', struck: true },
      { value: 'BCN/L', struck: false },
    ])
    expect(await station.desk.signIn(SECOND_SM.id, PIN)).toBeNull()
    const { entries } = await station.give(arrive(pilots[0]?.id ?? 0, STATION))
    expect(entries[0]?.previous).toBe(head)
  })

  it('opens whole with matters open on the main line, and carries on', async () => {
    const { station, head } = await opened('main-line.json', rebuilt)
    const position = await station.position()
    expect(position).toMatchObject({
      pushBacks: [{ phase: 'permitted', request: { train: 'T7' } }],
      signals: [{ phase: 'averted', train: 'T5' }],
      trackReports: [{ phase: 'unsafe', km: '245/14' }],
      parties: [{ name: 'Patrolmen' }],
      handover: { phase: 'declared' },
    })
    expect(await station.desk.signIn(FIRST_SM.id, PIN)).toBeNull()
    const { entries } = await station.give(pushedIn(position.pushBacks[0]?.id ?? 0))
    expect(entries[0]?.previous).toBe(head)
  })

  it('opens whole with every kind of a station’s entries, and carries on', async () => {
    const { station, head } = await opened('every-entry.json', rebuilt)
    expect(await station.desk.signIn(FIRST_SM.id, NEW_PIN)).toBeNull()
    expect((await station.give({ type: 'writeNote', text: 'Next' })).entries[0]?.previous).toBe(head)
  })

  it('opens whole on a pilot in-charge’s device, and carries on', async () => {
    const { station, head } = await opened('device.json', rebuilt)
    expect(await station.position()).toMatchObject({
      device: { station: { name: 'Demopuram' } },
      stations: [{ name: 'Demopuram' }],
      working: { phase: 'running', trip: { train: 'T2' } },
    })
    expect((await station.give(REACH)).entries[0]?.previous).toBe(head)
  })

  it('opens whole on an operating in-charge’s device, and carries on', async () => {
    const { station, head } = await opened('post.json', rebuilt)
    const visitors = (await station.position()).yard.visitors
    expect(visitors).toMatchObject([{ train: 'T4', phase: 'inYard' }])
    expect((await station.give(dispatch(visitors[0]?.id ?? 0))).entries[0]?.previous).toBe(head)
  })
})

describe('a format 1 backup', () => {
  const files = (...names: string[]) => names.map((name) => fileOf(frozenFile(name), name))

  it('verifies, from a station or a device', async () => {
    expect(await findingsIn(...files('backup.jsonl', 'handover.jsonl'))).toEqual([])
    expect(await findingsIn(...files('device-backup.jsonl'))).toEqual([])
    expect(await findingsIn(...files('amended-trip.jsonl'))).toEqual([])
  })

  it('restores from gzipped parts', async () => {
    const parts = [1, 2].map((part) =>
      fileOf(readFileSync(`tests/fixtures/format-1/part-${part}-of-2.jsonl.gz`)),
    )
    const { diary } = await (await restoreOnto(new StoredStation(), parts)).tables()
    expect(diary).toContainEqual(expect.objectContaining({ note: 'In the second part.' }))
  })

  it.each([
    'rakes.jsonl',
    'securing.jsonl',
    'securing-device.jsonl',
    'set-aside.jsonl',
    'signed-papers.jsonl',
    'post-incomplete.jsonl',
    'amendments.jsonl',
  ])('reads every entry of %s', async (name) => {
    const rows: RawEntry[] = []
    expect((await verifyFiles(files(name), {}, (some) => rows.push(...some))).findings).toEqual([])
    expect(rows.map(entryIn)).not.toContain(null)
  })

  it('restores with an engine left, a pilot misrouted and the main line in trouble', async () => {
    const position = await (await restoreOnto(new StoredStation(), files('mishaps.jsonl'))).position()
    expect(position.pilots.map(sectionsHeldBy)).toEqual([['near'], []])
    expect(position.trackReports).toMatchObject([
      { restrictedKmph: 10 },
      { km: '235/12-14', phase: 'reported' },
    ])
  })

  it('restores with an order open and a caution message in force', async () => {
    expect(
      await (await restoreOnto(new StoredStation(), files('desk-books.jsonl'))).position(),
    ).toMatchObject({
      orders: [{ kind: 'note', text: 'Point 21 is stiff' }],
      cautionMessages: [{ km: '247/1', speedKmph: null }],
    })
  })

  it('restores with its strikes and corrections', async () => {
    const tablet = await restoreOnto(new StoredStation(), files('put-right.jsonl'))
    expect((await tablet.position()).pilots).toMatchObject([
      { train: 'P1', engine: '40001', phase: 'running', legs: [{ pn: '28' }] },
      { train: 'P2', legs: [{ doNotUse: true }] },
    ])
    const { lines } = await readLedger(tablet.database, DAY)
    expect(lines.flatMap(({ pn, struck }) => (struck ? `${pn} ${struck}` : []))).toEqual([
      '41 struck',
      '52 cancelled',
    ])
  })

  it('restores to the books that its tablet kept', async () => {
    const kept = await (await opened('every-entry.json', false)).station.tables()
    const tablet = await restoreOnto(new StoredStation(), files('backup.jsonl', 'handover.jsonl'), {
      series: 'C',
    })
    const { marks, ledger, diary = [] } = await tablet.tables()
    expect([marks, ledger, diary.slice(0, -2)]).toEqual([kept.marks, kept.ledger, kept.diary])
    expect(diary.at(-2)).toMatchObject({ note: 'After the full backup.' })
  })
})

it('has every kind of entry frozen', () => {
  const typesIn = (...names: string[]) =>
    new Set(names.flatMap((name) => frozenFile(name).match(/(?<="type\\?":\\?")\w+/g) ?? []))
  const atSidings = typesIn(
    'device.json',
    'post.json',
    'device-backup.jsonl',
    'amended-trip.jsonl',
    'post-incomplete.jsonl',
    'securing-device.jsonl',
  )
  for (const name of ['backup.jsonl', 'every-entry.json']) {
    const atStation = typesIn(
      name,
      'mishaps.jsonl',
      'set-aside.jsonl',
      'put-right.jsonl',
      'desk-books.jsonl',
      'rakes.jsonl',
      'securing.jsonl',
      'amendments.jsonl',
      'signed-papers.jsonl',
    )
    expect(FACT_TYPES.filter((type) => !atStation.has(type) && !atSidings.has(type))).toEqual([])
  }
})

it('reads a set-up file of format 1', () => {
  const text = frozenFile('setup.json')
  expect(readSetupFile('setup.json', Buffer.from(text), everyone.packChoices)).toMatchObject({
    setup: (JSON.parse(text) as { setup: object }).setup,
  })
})

it('reads the codes of version 1', () => {
  const frozen = JSON.parse(frozenFile('codes.json')) as {
    codes: { code: string; opened: unknown }[]
    readBack: { message: Message; pn: string; words: string }
  }
  expect(frozen.codes.map(({ code }) => readCode(code))).toEqual(frozen.codes.map(({ opened }) => opened))
  expect(readBackOf(frozen.readBack.message, frozen.readBack.pn)).toBe(frozen.readBack.words)
})
