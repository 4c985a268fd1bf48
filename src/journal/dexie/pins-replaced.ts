// A retired tablet's journal takes no entry, so a PIN replaced there is noted beside the PIN.
import type { Database } from './database'
import { pinRecordSchema, type PinRecord } from './pins'

type PinReplaced = NonNullable<PinRecord['unrecorded']>[number]

const readPins = async (database: Database): Promise<PinRecord[]> =>
  (await database.pins.toArray()).flatMap((row) => pinRecordSchema.safeParse(row).data ?? [])

/** The PINs replaced since the tablet was retired, oldest first. */
export const readPinsReplaced = async (database: Database): Promise<PinReplaced[]> =>
  (await readPins(database))
    .flatMap(({ unrecorded = [] }) => unrecorded)
    .sort((one, other) => one.at - other.at)

/** Inside the transaction that records them. */
export async function forgetPinsReplaced(database: Database): Promise<void> {
  const pins = await readPins(database)
  await database.pins.bulkPut(pins.flatMap(({ unrecorded, ...pin }) => (unrecorded ? pin : [])))
}

/** The note stays with the PIN until the journal takes entries again. */
export function keepPinUnrecorded(database: Database, pin: PinRecord, note: PinReplaced): Promise<void> {
  return database.transaction('rw', database.pins, async () => {
    const { unrecorded = [] } = pinRecordSchema.safeParse(await database.pins.get(pin.staffId)).data ?? {}
    await database.pins.put({ ...pin, unrecorded: [...unrecorded, note] })
  })
}
