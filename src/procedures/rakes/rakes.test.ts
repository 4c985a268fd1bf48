import { expect, it } from 'vitest'
import {
  arrive,
  cancel,
  correct,
  depart,
  LAST_VEHICLE,
  permit,
  send,
  strike,
} from '../../../tests/support/commands'
import { enterRake, rakeNamed, release, split } from '../../../tests/support/rakes'
import { section, TestStation } from '../../../tests/support/station'
import type { Command } from '../../kernel/registry'
import { STATION } from '../../station/lines'
import { MINUTE_MS } from '../../station/time'
import { readHours } from '../../station/typed-hours'
import { LIGHT_ENGINE } from '../../station/vehicles'
import { everyone } from '..'
import { filedRakesSchema } from './filed'
import { bySiding, staysFrom } from './statement'
import { positionText, wagonLines } from './words'

const open = () =>
  new TestStation([section('coal', { freeHours: 5 }), section('cement', { system: 'one-pilot' })])

function goIn(station: TestStation, train: string, to = 'coal', lastVehicle = LAST_VEHICLE) {
  const pilot = station.must(send(train, to, { lastVehicle })).number
  station.must(depart(pilot, to))
  return pilot
}

const statementOf = ({ books }: TestStation) =>
  bySiding(
    staysFrom(
      books.diary
        .filter((line) => 'rakes' in line && !line.struck)
        .map((line) => filedRakesSchema.parse(line)),
    ),
    [],
  )

it('follows a rake in with one pilot and out with another, under another name', () => {
  const station = open()
  const rakeId = station.must(enterRake('E1')).number
  const first = goIn(station, 'E1')
  expect(station.position.rakes).toMatchObject([{ at: null, pilotId: first }])
  const placing = station.must(arrive(first, 'coal'))
  station.must(permit(first, STATION, { lastVehicle: LIGHT_ENGINE }))
  station.must(arrive(first, STATION))
  station.now = placing.happenedAt + 389 * MINUTE_MS
  expect(positionText(station.position, station.now, false)).toContain('1 h 29 min over free time')
  expect(everyone.openMatters(station.position)).toContainEqual(
    expect.stringContaining('E1 (58 BOXN empty) at coal'),
  )
  station.must(release(rakeId, 'L1'))
  station.must(split(rakeId, 'Sick', 2, true))
  const second = goIn(station, 'LE', 'coal', LIGHT_ENGINE)
  station.must(arrive(second, 'coal'))
  station.must(permit(second, STATION, { load: '56 BOXN loaded' }))
  const drawnAt = station.must(depart(second, STATION)).happenedAt
  station.must(arrive(second, STATION))
  const leftAt = station.must({ type: 'seeRakeOff', rakeId, destination: '' }).happenedAt
  expect(station.position.rakes).toMatchObject([{ name: 'Sick', at: 'coal', doubt: null }])
  expect(statementOf(station)).toMatchObject([
    {
      stays: [{ placedAs: { name: 'E1' }, name: 'L1', drawnAt, leftAt }, { sick: true }],
      totals: { rakes: 1, wagons: 58, over: 90 },
    },
  ])
  station.must(correct(placing.number, 'time', placing.happenedAt - MINUTE_MS))
  expect(statementOf(station)[0]?.totals.over).toBe(91)
})

it('[Reading.30] asks, and does not guess, when a pilot names no rake', () => {
  const station = open()
  const rakeId = station.must(enterRake('E1')).number
  station.must(cancel(station.must(send('E1', 'coal')).number))
  expect(station.position.rakes).toMatchObject([{ at: STATION, pilotId: null }])
  const placedAt = station.must(arrive(goIn(station, 'Other'), 'coal')).happenedAt
  expect(station.position.rakes).toMatchObject([{ at: STATION, doubt: { reached: { place: 'coal' } } }])
  const taken = station.must({ type: 'confirmRakeTaken', rakeId }).number
  expect(station.position.rakes).toMatchObject([{ at: 'coal', placedAt, doubt: null }])
  station.must(strike(taken))
  expect(statementOf(station)).toEqual([])
})

it('does not know where a round trip left its rake until it is told', () => {
  const station = open()
  const rakeId = station.must(enterRake('E1')).number
  station.must(arrive(goIn(station, 'E1', 'cement'), STATION, { lastVehicle: LIGHT_ENGINE }))
  expect(station.position.rakes).toMatchObject([{ at: null, pilotId: null }])
  const happenedAt = station.now - MINUTE_MS
  station.must({ type: 'locateRake', rakeId, where: { place: 'cement' }, happenedAt })
  station.must({ type: 'timeRake', rakeId, which: 'placed' })
  station.must({ type: 'changeRake', rakeId, rake: rakeNamed('E2') })
  const otherId = station.must(split(rakeId, 'Half', 29)).number
  station.must({ type: 'joinRakes', rakeId: otherId, otherId: rakeId, name: 'Whole' })
  expect(station.position.rakes).toMatchObject([{ id: rakeId, name: 'Whole', count: 58, freeHours: null }])
  expect(statementOf(station)[0]?.totals).toMatchObject({ rakes: 1, over: null, uncounted: 1 })
})

const NOTHING = { ...rakeNamed(''), wagonType: '', count: 0 }

it('names every particular that is still needed', () => {
  const { refusals } = open().give(enterRake('', undefined, NOTHING))
  expect(refusals.map(({ field }) => field)).toEqual(['rakeName', 'wagonType', 'wagonCount'])
})

it('refuses what cannot be so', () => {
  const station = open()
  const rakeId = station.must(
    enterRake('A', { place: 'coal' }, { count: 2, wagons: ['1001', '1002'] }),
  ).number
  const here = station.must(enterRake('B')).number
  const moving = station.must(enterRake('M', { pilotId: goIn(station, 'P', 'coal', LIGHT_ENGINE) })).number
  const otherId = station.must(enterRake('C', { place: 'coal' })).number
  const early = { happenedAt: station.now - 60 * MINUTE_MS }
  const about = (id: number): Command[] => [
    { type: 'locateRake', rakeId: id, where: { place: 'nowhere' } },
    { type: 'confirmRakeTaken', rakeId: id },
    { type: 'timeRake', rakeId: id, which: 'drawn' },
    { ...release(id), ...early },
    { type: 'changeRake', rakeId: id, rake: NOTHING },
    split(id, '', 99),
    { type: 'joinRakes', rakeId: id, otherId: id, name: '' },
    { type: 'seeRakeOff', rakeId: id, destination: '', ...early },
  ]
  const wrong: Command[] = [
    ...[0, rakeId, here, moving].flatMap(about),
    enterRake('B'),
    enterRake('', { place: 'nowhere' }, NOTHING),
    enterRake('D', undefined, { count: 1, wagons: ['1001'] }),
    { type: 'locateRake', rakeId, where: { place: 'coal' }, ...early },
    { type: 'timeRake', rakeId: here, which: 'placed', ...early },
    { type: 'changeRake', rakeId: here, rake: rakeNamed('B') },
    { type: 'changeRake', rakeId: here, rake: { ...rakeNamed('B'), count: 1, wagons: ['1001'] } },
    { ...split(rakeId, 'X', 1), wagons: ['1003'], ...early },
    { type: 'joinRakes', rakeId, otherId, name: 'J', ...early },
  ]
  for (const command of wrong) station.refuses(command)
  while (station.position.rakes.length < 60) station.must(enterRake(`R${station.position.entries}`))
  station.refuses(enterRake('One more'))
  station.refuses(split(here, 'One more', 1))
  new TestStation([], { booksOff: ['rakes'] }).refuses(enterRake('A'))
})

it('reads free time in hours', () => {
  expect(['5', '5.5', '5:30', '9 hrs'].map((text) => readHours(text).value)).toEqual([5, 5.5, 5.5, 9])
  for (const text of ['5.30', '0', 'five']) expect(readHours(text).problem).toBeDefined()
})

it('takes no time in the siding from after the rake was back at the station', () => {
  const station = open()
  const rakeId = station.must(enterRake('E1', { place: 'coal' })).number
  station.now += 60 * MINUTE_MS
  const backAt = station.must({ type: 'locateRake', rakeId, where: { place: STATION } }).happenedAt
  station.now += 60 * MINUTE_MS
  station.refuses(release(rakeId))
  station.refuses({ type: 'timeRake', rakeId, which: 'placed' })
  station.must({ ...release(rakeId), happenedAt: backAt - 20 * MINUTE_MS })
})

it('keeps each wagon’s particulars through a split and a join', () => {
  const station = open()
  const details = { '1001': 'SC BOXN', '1002': 'SE BOXN' }
  const rakeId = station.must(
    enterRake('A', undefined, { count: 2, wagons: ['1001', '1002'], details }),
  ).number
  const part = station.must({ ...split(rakeId, 'B', 1), wagons: ['1002'] }).number
  const otherId = station.must(
    enterRake('C', undefined, { count: 1, wagons: ['1003'], details: { '1003': 'BVZI' } }),
  ).number
  station.must({ type: 'joinRakes', rakeId: part, otherId, name: 'D' })
  expect(station.position.rakes.map(wagonLines)).toEqual([['1001 SC BOXN'], ['1002 SE BOXN', '1003 BVZI']])
})
