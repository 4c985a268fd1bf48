import { expect, it } from 'vitest'
import { arrive, depart, LAST_VEHICLE, permit, send } from '../../../tests/support/commands'
import { StoredStation } from '../../../tests/support/stored'
import { COAL } from '../../../tests/support/yard'
import type { RecordPayload } from '../../exchange/payloads'
import { inEnglish } from '../../messages/phrase'
import { differencesInEndorsement } from '../../procedures/compare/endorsement'
import { STATION } from '../../station/lines'
import { dayOf, MINUTE_MS } from '../../station/time'
import { readArrivalHome } from './arrival-home'

it('[Precaution.18] compares a code with an arrival that was recorded before the scan', async () => {
  const station = await StoredStation.open([COAL])
  const id = (await station.give(send('T1', 'coal'))).entries[0]?.number ?? 0
  const { setup } = await station.position()
  const read = () => readArrivalHome(station.database, setup, id, [dayOf(station.now)])
  for (const command of [depart(id, 'coal'), arrive(id, 'coal'), permit(id, STATION), depart(id, STATION)]) {
    await station.give(command)
    expect(await read()).toBeNull()
  }
  const leftAt = station.now
  const now = (station.now += 10 * MINUTE_MS)
  await station.give(arrive(id, STATION))
  const arrivalHome = await read()
  expect(arrivalHome).toEqual({ at: now, leftAt, lastVehicle: LAST_VEHICLE })

  const differences = (home: RecordPayload['home']) =>
    differencesInEndorsement({ name: 'P. Sample', home }, { pilot: undefined, arrivalHome, now }).map((one) =>
      inEnglish(one),
    )
  expect(differences({ at: now, leftAt, complete: true, lastVehicle: LAST_VEHICLE })).toEqual([])
  expect(differences({ at: now + 6 * MINUTE_MS, leftAt: now, complete: false, lastVehicle: 'LE' })).toEqual([
    expect.stringContaining('last vehicle LE'),
    expect.stringMatching(/^Leaving for the station/),
    expect.stringMatching(/^Arrival at the station/),
    expect.stringContaining('not complete'),
  ])
})
