import { describe, expect, it } from 'vitest'
import { arrive, depart, permit, send } from '../../../tests/support/commands'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import { rowsOf } from '../../procedures/pilots/legs'
import { STATION } from '../../station/lines'
import { DAY_MS, dayOf, MINUTE_MS } from '../../station/time'
import { readRegister } from './pages'
import { positionAt, readHolds } from './past'

const YEAR_MS = 365 * DAY_MS
const NOTE = { type: 'writeNote', text: 'All well' } as const

/** A pilot is sent with the clock wrong by so much, and then the clock is mended. */
async function sentWithClockOut(station: StoredStation, wrongBy: number) {
  station.now += MINUTE_MS + wrongBy
  const id = (await station.give(send('P1', 'coal'))).entries[0]?.number ?? 0
  await station.give(depart(id, 'coal'))
  station.now += 5 * MINUTE_MS - wrongBy
  return id
}

describe('a wrong clock', () => {
  it.each([YEAR_MS, -YEAR_MS])(
    'out by %d ms leaves the row on today’s page, while it is open and when it is closed',
    async (wrongBy) => {
      const station = await StoredStation.open([COAL])
      const id = await sentWithClockOut(station, wrongBy)
      const today = dayOf(station.now)
      const rows = async () => {
        const open = rowsOf((await station.position()).pilots.flatMap(({ legs }) => legs))
        return (await readRegister(station.database, ['coal'], today, open, today))[0]?.rows
      }
      expect(await rows()).toMatchObject([{ pilotId: id, cells: { arrivedAt: [] } }])
      await station.give(arrive(id, 'coal'))
      expect(await rows()).toMatchObject([{ pilotId: id, cells: { arrivedAt: [{ value: station.now }] } }])
    },
  )

  it('[Precaution.21] adds no pilot to the board or chart of the time that it showed', async () => {
    for (const [wrongBy, keptThen] of [
      [-YEAR_MS, true],
      [-YEAR_MS, false],
      [-DAY_MS / 2, true],
      [YEAR_MS, false],
    ] as const) {
      const station = await StoredStation.open([COAL])
      if (keptThen) station.now -= wrongBy
      for (const minutes of [1, 2, 3]) {
        station.now += minutes * MINUTE_MS
        await station.give(NOTE)
      }
      const shown = station.now + wrongBy + 3 * MINUTE_MS
      const id = await sentWithClockOut(station, wrongBy)
      const pilotsAt = async (at: number) =>
        (await positionAt(station.database, at, station.now)).pilots.length
      if (wrongBy < 0) {
        expect([await pilotsAt(shown), await pilotsAt(station.now)]).toEqual([0, 1])
        expect((await readHolds(station.database, dayOf(shown), shown, station.now)).spans).toEqual([])
      }
      await station.give(arrive(id, 'coal'))
      await station.give(permit(id, STATION))
      await station.give(arrive(id, STATION))
      expect(await pilotsAt(shown)).toBe(0)
    }
  })
})
