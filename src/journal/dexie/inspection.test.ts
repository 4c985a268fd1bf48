import { beforeAll, describe, expect, it } from 'vitest'
import { arrive, depart, send, stray } from '../../../tests/support/commands'
import { MORNING } from '../../../tests/support/station'
import { StoredStation } from '../../../tests/support/stored'
import { CEMENT, COAL } from '../../../tests/support/yard'
import { flagTerm, termsSought, type Subject } from '../../kernel/books/terms'
import type { Position } from '../../kernel/position'
import type { Command } from '../../kernel/registry'
import { bySiding } from '../../procedures/pilots/books/trips'
import { STATION } from '../../station/lines'
import { MINUTE_MS, timeOf } from '../../station/time'
import { positionAt, readHolds, readTrips } from './past'
import { searchDiary } from './search'

const at = (minutes: number) => MORNING + minutes * MINUTE_MS
let station: StoredStation
const shown = new Map<number, Position>()
const ids = { first: 0, second: 0, late: 0, stray: 0 }

async function give(minutes: number, command: Command) {
  station.now = at(minutes)
  const { entries, refusals } = await station.give(command)
  expect(refusals).toEqual([])
  shown.set(station.now, await station.position())
  return entries[0]?.number ?? 0
}

// Two trips to the cement siding. The second crosses midnight, and enough notes follow to pass a checkpoint.
beforeAll(async () => {
  station = await StoredStation.open([COAL, CEMENT])
  const inCharge = { id: null, name: 'K. Rao Example' }
  const wagons = ['22091912345 SC BOXNHL CC 70', '45678 BOX']
  ids.first = await give(10, send('BCN/E', 'cement', { engine: '31402', pn: '07', inCharge, wagons }))
  await give(15, depart(ids.first, 'cement'))
  ids.late = await give(200, arrive(ids.first, STATION, { happenedAt: at(75) }))
  ids.second = await give(1000, send('BCN/L', 'cement', { engine: '70211' }))
  await give(1020, depart(ids.second, 'cement'))
  await give(1120, arrive(ids.second, STATION))
  for (let count = 1; count < 260; count++) await give(1500 + count, { type: 'writeNote', text: 'Nothing' })
  ids.stray = await give(1800, stray('P3', 'coal'))
})

const found = async (anyOf: string[][], from: string | null = null) =>
  (await searchDiary(station.database, { anyOf, from, to: from, most: 50 })).lines.map(({ entry }) => entry)

describe('a search', () => {
  it.each<[Subject | null, string]>([
    ['train', 'bcn e'],
    ['engine', '31402'],
    ['person', 'rao'],
    ['person', 'K.R.E.'],
    [null, 'k r'],
    [null, '31 402'],
    [null, 'BCN/E 31402'],
    [null, '३१४०२'],
  ])('by %s for "%s" finds every entry of the trip', async (subject, text) => {
    expect(await found(termsSought(subject, text))).toEqual([ids.late, ids.first + 1, ids.first])
  })

  it('finds a PN, keeps to its subject, and keeps to its dates', async () => {
    expect(await found(termsSought('pn', '7'))).toEqual([ids.first])
    expect(await found(termsSought(null, 'A-0001'))).toEqual([ids.first])
    expect(await found(termsSought('pn', '31402'))).toEqual([])
    expect(await found(termsSought('engine', '70211'), '2026-12-22')).toEqual([ids.second + 2])
  })

  it.each(['22091912345', '2209 1912 345', 'SC BOXNHL 22-09-19-1234-5', '45678'])(
    'for the wagon %s finds the authority that it went with',
    async (text) => {
      expect(await found(termsSought(null, text))).toEqual([ids.first])
      expect(await found(termsSought(null, '70'))).toEqual([])
    },
  )

  it('lists late entries and irregularities', async () => {
    expect(await found([[flagTerm('late')], [flagTerm('irregular')]])).toEqual([ids.stray, ids.late])
  })
})

it('shows the board at any past minute as it stood, without what was entered later', async () => {
  for (const [time, position] of [...shown].filter((_, index) => index < 8 || index > 240))
    expect(await positionAt(station.database, time)).toEqual(position)
  expect((await positionAt(station.database, at(100))).pilots).toMatchObject([{ train: 'BCN/E' }])
  expect((await positionAt(station.database, at(-1))).entries).toBe(0)
})

it('charts who held each section, by when it happened and across midnight', async () => {
  const chart = async (day: string) =>
    (await readHolds(station.database, day, at(1790))).spans.map(
      ({ pilot, state, from, to }) => `${pilot} ${state} ${timeOf(from)} ${timeOf(to)}`,
    )
  expect(await chart('2026-12-21')).toEqual([
    'BCN/E 31402 authorised 06:10 06:15',
    'BCN/E 31402 occupied 06:15 07:15',
    'BCN/L 70211 authorised 22:40 23:00',
    'BCN/L 70211 occupied 23:00 23:59',
  ])
  expect(await chart('2026-12-22')).toEqual(['BCN/L 70211 occupied 23:59 00:40'])
})

it('counts a month’s trips and turn-round times for each siding', async () => {
  const months = bySiding(await readTrips(station.database, '2026-12'), [COAL, CEMENT])
  expect(months.map(({ trips, minutes }) => [trips.length, minutes])).toEqual([
    [1, null],
    [2, { shortest: 60, average: 80, longest: 100 }],
  ])
  expect(await readTrips(station.database, '2026-11')).toEqual([])
})

it('[Precaution.27] takes an inspection remark only with a signature, or an inspector’s own PIN', async () => {
  const remark = { type: 'remarkOnInspection', designation: 'TI', text: 'Seen', signature: null } as const
  const visitor = { id: null, name: 'T. Example' }
  expect((await station.give({ ...remark, inspector: visitor })).refusals).toMatchObject([
    { field: 'signature' },
  ])
  const asSm = await station.give(
    { ...remark, inspector: { id: 'sm-1', name: 'A. Example' } },
    { proof: { staffId: 'sm-1', pin: '2468' } },
  )
  expect(asSm.refusals).toMatchObject([{ field: 'pin' }])
  const signed = await give(1810, { ...remark, inspector: visitor, signature: 'M10 10L90 40' })
  expect(await found([[flagTerm('inspection')]])).toEqual([signed])
})

it('does not chart a section as held on the days between an arrival and its late entry', async () => {
  await give(5000, arrive(ids.stray, 'coal', { happenedAt: at(1830) }))
  expect((await readHolds(station.database, '2026-12-23', at(5000))).spans).toEqual([])
})
