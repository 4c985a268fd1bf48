import { expect, it } from 'vitest'
import { arrive, correct, depart, send } from '../../../tests/support/commands'
import { codeOf, LEAVE, REACH, scan, TestDevice } from '../../../tests/support/device'
import { enterRake } from '../../../tests/support/rakes'
import { MORNING, section, TestStation } from '../../../tests/support/station'
import { StoredStation } from '../../../tests/support/stored'
import { termsSought } from '../../kernel/books/terms'
import { inEnglish } from '../../messages/phrase'
import { workPracticeMorning } from '../../practice/morning'
import { DAY_SM, NIGHT_SM } from '../../practice/station'
import { STATION } from '../../station/lines'
import { DAY_MS, MINUTE_MS } from '../../station/time'
import { rawEntry } from '../format/row'
import { readInquiry, type Scope } from './inquiry'
import { searchDiary } from './search'

const NOW = MORNING + 360 * MINUTE_MS

async function morning() {
  const station = new StoredStation()
  station.now = NOW
  await workPracticeMorning(station.database, NOW)
  station.session.set(DAY_SM.id)
  const { lines } = await searchDiary(station.database, { anyOf: [['pn:26']], from: null, to: null, most: 1 })
  async function pack(scope: Scope) {
    const found = await readInquiry(station.database, scope, NOW)
    if ('key' in found) throw new Error(inEnglish(found))
    return found
  }
  return { station, pack, cement: lines[0]?.entry ?? 0 }
}

it('gathers one trip across a change of duty, with its correction, and nothing of any other', async () => {
  const { station, pack, cement } = await morning()
  const [correction] = (await station.give(correct(cement, 'pnGiven', '27'))).entries
  const trip = await pack({ entry: cement })
  expect(trip.name).toBe('BCN/E 70211')
  expect(trip.diary.lines.at(-1)?.entry).toBe(correction?.number)
  expect(trip.ledger.lines).toMatchObject([{ pn: '27', was: { pn: '26' } }])
  expect(trip.rows.map(({ pilotId }) => pilotId)).toEqual([cement])
  expect(trip.duties.map(({ name }) => name)).toEqual([NIGHT_SM.name, DAY_SM.name])
  expect(trip.seals.map(({ intact }) => intact)).toEqual(trip.diary.lines.map(() => true))
  expect((await pack({ entry: correction?.number ?? 0 })).diary).toEqual(trip.diary)
})

it('gives a span its own entries, the rows that were open, and the set-up of that time', async () => {
  const { station, pack } = await morning()
  const { setup } = await station.position()
  await station.give({ type: 'changeSetup', setup: { ...setup, swrEdition: 'Later' } })
  const span = await pack({ from: NOW - 120 * MINUTE_MS, to: NOW - 100 * MINUTE_MS })
  expect(span.diary.lines).toMatchObject([{ text: { key: 'did.note' } }])
  expect(span.rows.length).toBeGreaterThan(0)
  expect(span.duties).toMatchObject([{ name: DAY_SM.name }])
  expect([span.opening.setup, span.closing.setup]).toEqual([setup, setup])
})

it('names an entry that no longer matches its seal', async () => {
  const { station, pack, cement } = await morning()
  const row = rawEntry(await station.database.entries.get(cement))
  await station.database.entries.put({
    ...row,
    commandId: '',
    text: row.text.replace('42 empties', '43 empties'),
  })
  expect((await pack({ entry: cement })).seals.filter(({ intact }) => !intact)).toMatchObject([
    { number: cement },
  ])
})

it('says why there is no pack', async () => {
  const { database } = await StoredStation.open([section('coal')])
  const scopes = [
    { entry: 999 },
    { entry: NaN },
    { from: NOW, to: NOW + 40 * DAY_MS },
    { from: MORNING - 2 * DAY_MS, to: MORNING - DAY_MS },
  ]
  expect(await Promise.all(scopes.map((scope) => readInquiry(database, scope, NOW)))).toMatchObject(
    ['inquiry.noSuchEntry', 'inquiry.noSuchEntry', 'inquiry.tooLong', 'inspect.board.before'].map((key) => ({
      key,
    })),
  )
})

it('puts the answer about securing in its trip’s pack, and the step that raised it in its own', async () => {
  const { pack, cement } = await morning()
  const [arrival, answer] = (await pack({ entry: cement })).diary.lines.slice(-2)
  expect(answer?.text.key).toBe('securing.said.secured')
  expect((await pack({ entry: answer?.entry ?? 0 })).diary.lines).toEqual([arrival, answer])
})

it('puts in a rake’s pack the pilot’s arrival that placed it', async () => {
  const station = await StoredStation.open([section('coal')])
  const give = async (command: Parameters<typeof station.give>[0]) =>
    (await station.give(command)).entries[0]?.number ?? 0
  const rake = await give(enterRake('E1'))
  const pilot = await give(send('E1', 'coal'))
  await give(depart(pilot, 'coal'))
  const placing = await give(arrive(pilot, 'coal'))
  expect(await readInquiry(station.database, { entry: rake }, NOW)).toMatchObject({
    name: 'E1',
    diary: { lines: [{ entry: rake }, { entry: placing }] },
    rows: [{ pilotId: pilot }],
  })
})

it.each(['order 17', 'ready to leave', 'sleeper', 'Goods loop', 'Cement Siding'])(
  'finds an entry for a pack by “%s”',
  async (text) => {
    const { database } = (await morning()).station
    const { lines } = await searchDiary(database, {
      anyOf: termsSought(null, text),
      from: null,
      to: null,
      most: 1,
    })
    expect(lines).toHaveLength(1)
  },
)

it('puts in a trip’s pack the code that was scanned after its arrival', async () => {
  const sections = [section('cement', { system: 'one-pilot' })]
  const [station, twin] = [await StoredStation.open(sections), new TestStation(sections)]
  const dispatch = send('P1', 'cement')
  const pilot = (await station.give(dispatch)).entries[0]?.number ?? 0
  const device = new TestDevice('B. Example').work(
    { type: 'takeTrip', source: codeOf(twin.must(dispatch)) },
    LEAVE,
    REACH,
    { type: 'noteSecuring', place: '0', what: 'wagons', answer: 'not-confirmed' },
    LEAVE,
    REACH,
  )
  for (const command of [depart(pilot, 'cement'), arrive(pilot, STATION), scan(twin, device.code)])
    await station.give(command)
  const pack = await readInquiry(station.database, { entry: pilot }, NOW)
  expect('diary' in pack && pack.diary.lines.map(({ text }) => inEnglish(text)).at(-1)).toContain(
    'NOT CONFIRMED',
  )
})
