import { randomBytes } from 'node:crypto'
import { KEY_BYTES, keySchema } from '../exchange/key-schema'
import type { Instant } from '../station/time'
import { signerFor, type Signer } from './signatures'
import { openStore, type Place } from './store/open'
import type { Store } from './store/tables'

/** What every part of the server works with. */
export interface Division {
  store: Store
  signer: Signer
  now: () => Instant
}

/** The key is in the database, so that every process signs alike, and a backup of the server has it. */
export async function openDivision(place: Place, now: () => Instant = Date.now): Promise<Division> {
  const store = await openStore(place)
  await store
    .insertInto('settings')
    .values({ name: 'secretKey', value: randomBytes(KEY_BYTES).toString('hex') })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  const { value } = await store
    .selectFrom('settings')
    .select('value')
    .where('name', '=', 'secretKey')
    .executeTakeFirstOrThrow()
  return { store, signer: signerFor(keySchema.parse(value)), now }
}
