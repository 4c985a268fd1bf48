import { describe, expect, it } from 'vitest'
import { arrive, cancel, copy, depart, send, turnBack } from '../../../tests/support/commands'
import { FIRST_SM, MORNING, SECOND_SM } from '../../../tests/support/station'
import { PIN, StoredStation } from '../../../tests/support/stored'
import { CEMENT } from '../../../tests/support/yard'
import { rowsOverlapping } from '../../kernel/books/overlap'
import type { Command } from '../../kernel/registry'
import { STATION } from '../../station/lines'
import { addDays, DAY_MS, dayOf, MINUTE_MS, startOf, timeOf } from '../../station/time'
import { daysStillOpen, daysWritten, readDiary, readLedger, readRegister, readRowsOpenOn } from './pages'

const FIRST = dayOf(MORNING)
const MIDNIGHT = startOf(FIRST) + DAY_MS
const date = (later: number) => addDays(FIRST, later)

async function leftBeforeMidnight(leaves = true) {
  const station = await StoredStation.open([CEMENT])
  station.now = MIDNIGHT - 20 * MINUTE_MS
  const id = (await station.give(send('P1', 'cement'))).entries[0]?.number ?? 0
  if (leaves) await station.give(depart(id, 'cement'))
  return { station, id }
}

const rowsOn = ({ database }: StoredStation, ...days: number[]) =>
  Promise.all(
    days.map(async (day) => (await readRegister(database, ['cement'], date(day), []))[0]?.rows.length),
  )

describe('a row is on the page of every date during which it was open', () => {
  it.each<[string, (id: number) => Command]>([
    ['arrived', (id) => arrive(id, STATION)],
    ['turned back', turnBack],
    ['was cancelled', cancel],
  ])('after its pilot %s', async (how, closing) => {
    const { station, id } = await leftBeforeMidnight(how !== 'was cancelled')
    station.now = MIDNIGHT + DAY_MS + 20 * MINUTE_MS
    expect((await station.give(closing(id))).refusals).toEqual([])
    expect(await rowsOn(station, -1, 0, 1, 2, 3)).toEqual([0, 1, 1, 1, 0])
    expect(await daysWritten(station.database, date(1), date(9), 'cement')).toEqual([date(1), date(2)])
  })

  it('by when it arrived, not by when that was entered', async () => {
    const { station, id } = await leftBeforeMidnight()
    station.now = MIDNIGHT + 20 * MINUTE_MS
    await station.give(arrive(id, STATION, { happenedAt: MIDNIGHT - MINUTE_MS }))
    expect(await rowsOn(station, 0, 1)).toEqual([1, 0])
  })

  it('but not on the dates that a wrong clock leapt over', async () => {
    const { station, id } = await leftBeforeMidnight()
    station.now += 100 * DAY_MS
    await station.give(arrive(id, STATION))
    expect(await rowsOn(station, 0, 50, 100)).toEqual([1, 0, 1])
  })

  it('and a range has the dates of one that is open still', () => {
    const open = [`cement/${date(1)}/1`, `coal/${date(-5)}/1`]
    expect(daysStillOpen(open, 'cement', date(0), date(2))).toEqual([date(1), date(2)])
    expect(daysStillOpen(open, 'coal', date(0), date(1))).toEqual([date(0), date(1)])
    expect(daysStillOpen(open, 'ledger', date(0), date(1))).toEqual([])
  })

  it('so a move after midnight is seen to overlap it', async () => {
    const { station, id } = await leftBeforeMidnight()
    station.now = MIDNIGHT + 20 * MINUTE_MS
    await station.give(turnBack(id))
    const rows = await readRowsOpenOn(station.database, 'cement', [date(1)], [])
    const from = (minutes: number) =>
      rowsOverlapping(rows, { from: MIDNIGHT + minutes * MINUTE_MS, to: null })
    expect([from(19).length, from(20).length]).toEqual([1, 0])
  })
})

it('the ledger is in order of time, and each PN is on its own date', async () => {
  const { station } = await leftBeforeMidnight(false)
  await station.give(copy('P2', 'cement', 'andBack', [MORNING, MORNING + 60 * MINUTE_MS]))
  station.now += DAY_MS
  await station.give(copy('P3', 'cement', 'andBack', [MIDNIGHT - 30 * MINUTE_MS, MIDNIGHT + MINUTE_MS]))
  const times = async (day: number) =>
    (await readLedger(station.database, date(day))).lines.map(({ at }) => timeOf(at))
  expect([await times(0), await times(1)]).toEqual([['06:00', '07:00', '23:30', '23:40'], ['00:01']])
})

it('a declaration made before midnight names the reliever who signed after it', async () => {
  const { station } = await leftBeforeMidnight()
  await station.give(
    { type: 'setPin', staffId: SECOND_SM.id, voucherId: FIRST_SM.id, informed: '' },
    { newPin: PIN, proof: { staffId: FIRST_SM.id, pin: PIN } },
  )
  await station.give(
    { type: 'declare', readAt: (await station.position()).entries, signature: null },
    { proof: { staffId: FIRST_SM.id, pin: PIN } },
  )
  const declared = async () => (await readDiary(station.database, FIRST)).lines.at(-1)?.declaration
  expect(await declared()).toMatchObject({ reliever: null })
  station.now = MIDNIGHT + 5 * MINUTE_MS
  await station.give(
    { type: 'takeOver', relieverId: SECOND_SM.id, signature: null },
    { proof: { staffId: SECOND_SM.id, pin: PIN } },
  )
  expect(await declared()).toMatchObject({ reliever: { at: station.now } })
})
