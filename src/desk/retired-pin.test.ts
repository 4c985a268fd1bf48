import { expect, it } from 'vitest'
import { backupOf, NEW_PIN, restoreOnto } from '../../tests/support/backups'
import { FIRST_SM } from '../../tests/support/station'
import { PIN, StoredStation } from '../../tests/support/stored'
import { COAL } from '../../tests/support/yard'
import { findEntry } from '../journal/dexie/journal'
import { readPinsReplaced } from '../journal/dexie/pins-replaced'
import { replacePinWhileRetired } from './retired-pin'

it('[Precaution.1] replaces a PIN on a retired tablet with no entry, and records it when the tablet is used again', async () => {
  const tablet = await StoredStation.open([COAL])
  await tablet.give({ type: 'retireTablet', confirmed: true }, { proof: { staffId: FIRST_SM.id, pin: PIN } })
  const [file, { entries }] = [await backupOf(tablet), await tablet.position()]
  const replace = (informed: string) =>
    replacePinWhileRetired(tablet.desk, {
      command: { type: 'setPin', staffId: FIRST_SM.id, voucherId: null, informed },
      newPin: NEW_PIN,
    })

  expect(await replace('')).toMatchObject([{ field: 'informed' }])
  expect(await tablet.desk.signIn(FIRST_SM.id, NEW_PIN)).not.toBeNull()
  expect(await replace('Controller')).toEqual([])
  expect(await tablet.desk.signIn(FIRST_SM.id, NEW_PIN)).toBeNull()
  expect((await tablet.position()).entries).toBe(entries)

  await restoreOnto(tablet, [file], { series: 'C', pin: null })
  expect((await findEntry(tablet.database, entries + 2))?.fact).toMatchObject({
    type: 'pinSet',
    vouchedBy: null,
    informed: 'Controller',
  })
  expect(await readPinsReplaced(tablet.database)).toEqual([])
  expect(await tablet.desk.signIn(FIRST_SM.id, NEW_PIN)).toBeNull()
})
