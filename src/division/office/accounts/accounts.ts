import { randomUUID } from 'node:crypto'
import type { Instant } from '../../../station/time'
import { audit } from '../../audit'
import type { Division } from '../../division'
import { digestOf } from '../../signatures'
import type { Account, Role, Store } from '../../store/tables'
import { notFound, Problem } from '../problem'
import { chargesOf, giveCharges } from './charges'
import { plainOf } from './typed'

export const findAccount = (store: Store, id: string): Promise<Account | undefined> =>
  store.selectFrom('accounts').selectAll().where('id', '=', id).executeTakeFirst()

export const accountNamed = (store: Store, name: string): Promise<Account | undefined> =>
  store.selectFrom('accounts').selectAll().where('plain', '=', plainOf(name)).executeTakeFirst()

/** A transaction in which nobody else changes any account. It begins with a write, which takes the lock. */
export function atAccounts<Result>(
  store: Store,
  work: (transaction: Store) => Promise<Result>,
): Promise<Result> {
  return store.transaction().execute(async (transaction) => {
    await transaction
      .insertInto('settings')
      .values({ name: 'accountsLock', value: '' })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value: '' }))
      .execute()
    return work(transaction)
  })
}

export const recordChange = (transaction: Store, at: Instant, who: string, detail: string): Promise<void> =>
  audit(transaction, { at, who, did: 'account', station: null, detail })

export interface Powers {
  role: Role
  stations: string[]
}

export const powersText = ({ role, stations }: Powers): string =>
  role === 'administrator' ? role : `inspector of ${stations.join(', ') || 'no station'}`

/** Inside `atAccounts`. It has no password yet. */
export async function insertAccount(transaction: Store, name: string, powers: Powers): Promise<Account> {
  const { role, stations } = powers
  const account = {
    id: randomUUID(),
    name,
    plain: plainOf(name),
    role,
    disabled: 0,
    password: null,
    links: 0,
  }
  await transaction.insertInto('accounts').values(account).execute()
  await giveCharges(transaction, account.id, stations)
  return account
}

/** Inside `atAccounts`. It ends the account's sign-ins, but for the one whose cookie is `keeping`. */
export async function alter(
  transaction: Store,
  id: string,
  changes: Partial<Account>,
  keeping = '',
): Promise<void> {
  await transaction.updateTable('accounts').set(changes).where('id', '=', id).execute()
  await transaction
    .deleteFrom('signins')
    .where('account', '=', id)
    .where('digest', '!=', digestOf(keeping))
    .execute()
  const administrator = await transaction
    .selectFrom('accounts')
    .select('id')
    .where((row) => row.and({ role: 'administrator', disabled: 0 }))
    .where('password', 'is not', null)
    .limit(1)
    .executeTakeFirst()
  if (!administrator)
    throw new Problem(409, 'This is the last administrator who can sign in. Make another first.')
}

export interface Actor {
  name: string
  /** The cookie of the sign-in that makes the change. */
  secret: string
}

export function changeAccount(
  { store, now }: Division,
  id: string,
  wanted: Powers & { disabled: number },
  by: Actor,
): Promise<void> {
  return atAccounts(store, async (transaction) => {
    const account = await findAccount(transaction, id)
    if (!account) throw notFound()
    const { role, stations, disabled } = wanted
    const before = powersText({ role: account.role, stations: await chargesOf(transaction, id) })
    if (before === powersText(wanted) && disabled === account.disabled) return
    await alter(transaction, id, { role, disabled }, disabled ? '' : by.secret)
    await giveCharges(transaction, id, stations)
    if (disabled) await transaction.deleteFrom('links').where('account', '=', id).execute()
    const state = disabled ? ', disabled' : account.disabled ? ', enabled again' : ''
    await recordChange(transaction, now(), by.name, `${account.name}: now ${powersText(wanted)}${state}`)
  })
}

/** Inside `atAccounts`. No link made before it works afterwards. */
export async function setPassword(
  transaction: Store,
  at: Instant,
  { id, name }: Account,
  password: string,
  keeping?: string,
): Promise<void> {
  await alter(transaction, id, { password }, keeping)
  await transaction.deleteFrom('links').where('account', '=', id).execute()
  await recordChange(transaction, at, name, `${name}: chose a password`)
}
