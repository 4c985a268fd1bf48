// Which stations an account may see.
import type { SelectQueryBuilder } from 'kysely'
import { stationCodeOf } from '../../journals/stations'
import type { Account, Store, Tables } from '../../store/tables'
import { Problem } from '../problem'

export const MOST_CHARGES = 1000

/** Every reading of stations in the office begins here. */
export function stationsOf(
  store: Store,
  { id, role }: Account,
): SelectQueryBuilder<Tables, 'stations', object> {
  const all = store.selectFrom('stations')
  if (role === 'administrator') return all
  return all.where(
    'stations.code',
    'in',
    store.selectFrom('charges').select('station').where('account', '=', id),
  )
}

export async function chargesOf(store: Store, account: string): Promise<string[]> {
  const rows = await store.selectFrom('charges').select('station').where('account', '=', account).execute()
  return rows.map(({ station }) => station).sort()
}

/** Codes parted by commas or lines. Spaces part them too, unless a station has one in its code. */
export async function stationsTyped(store: Store, typed: string): Promise<string[]> {
  const known = new Set((await store.selectFrom('stations').select('code').execute()).map(({ code }) => code))
  const parts = typed.split(/[,\r\n]/).map(stationCodeOf)
  const codes = [...new Set(parts.flatMap((part) => (known.has(part) ? part : part.split(/\s+/))))].filter(
    Boolean,
  )
  if (codes.length > MOST_CHARGES)
    throw new Problem(400, `An inspector may have ${MOST_CHARGES} stations at most.`, 'stations')
  const unknown = codes.filter((code) => !known.has(code))
  if (unknown.length > 0)
    throw new Problem(400, `The division has no station ${unknown.slice(0, 10).join(', ')}.`, 'stations')
  return codes.sort()
}

export async function giveCharges(transaction: Store, account: string, stations: string[]): Promise<void> {
  await transaction.deleteFrom('charges').where('account', '=', account).execute()
  if (stations.length === 0) return
  await transaction
    .insertInto('charges')
    .values(stations.map((station) => ({ account, station })))
    .execute()
}
