import { longFingerprintOf } from '../../exchange/keys'
import { audit } from '../audit'
import type { Division } from '../division'
import { atStation } from '../journals/stations'
import type { Store, Tables, Tablet } from '../store/tables'

export const findTablet = (store: Store, key: string): Promise<Tablet | undefined> =>
  store.selectFrom('tablets').selectAll().where('key', '=', key).executeTakeFirst()

const named = (key: string): string => `Tablet ${longFingerprintOf(key)}`

type Enrolment = Pick<Tables['audit'], 'at' | 'who' | 'did'> & { station: string }

/** Inside `atStation`. Only the latest tablet to join may take the journal over. */
export async function enrol(
  transaction: Store,
  key: string,
  deed: Enrolment,
  joining = false,
): Promise<void> {
  const { station, at } = deed
  await transaction.updateTable('tablets').set({ joining: 0 }).where('station', '=', station).execute()
  const fresh = { joining: Number(joining), enrolledAt: at, revokedAt: null }
  await transaction
    .insertInto('tablets')
    .values({ key, station, heardAt: null, ...fresh })
    .onConflict((conflict) => conflict.column('key').doUpdateSet(fresh))
    .execute()
  await audit(transaction, { ...deed, detail: named(key) })
}

/** Nothing more is taken from it or given to it, unless it joins again with a new code. */
export function revoke({ store, now }: Division, station: string, key: string, who: string): Promise<void> {
  return atStation(store, station, async (transaction) => {
    const at = now()
    const revoked = await transaction
      .updateTable('tablets')
      .set({ revokedAt: at, joining: 0 })
      .where((row) => row.and({ key, station }))
      .where('revokedAt', 'is', null)
      .returning('key')
      .executeTakeFirst()
    if (revoked) await audit(transaction, { at, who, did: 'revoked', station, detail: named(key) })
  })
}
