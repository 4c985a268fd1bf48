// Nobody is given a password. Each person chooses one, through a link that works once. Only its digest is kept.
import { MINUTE_MS, type Instant } from '../../../station/time'
import { COMMAND_LINE } from '../../audit'
import type { Division } from '../../division'
import { digestOf } from '../../signatures'
import type { Account, Store, Tables } from '../../store/tables'
import { at } from '../paths'
import { Problem } from '../problem'
import { newSecret } from '../visit'
import {
  accountNamed,
  alter,
  atAccounts,
  findAccount,
  insertAccount,
  powersText,
  recordChange,
  setPassword,
  type Powers,
} from './accounts'
import { beginSignIn } from './sign-ins'

export const LINK_LASTS_HOURS = 24

export const linkPath = (secret: string): string => at(`/links/${secret}`)

/** The secret of an account's latest link. */
export type LinkSecret = (account: Account) => string

async function keepLink(
  transaction: Store,
  now: Instant,
  secret: string,
  account: string | null,
): Promise<void> {
  await transaction.deleteFrom('links').where('expiresAt', '<=', now).execute()
  await transaction
    .insertInto('links')
    .values({ digest: digestOf(secret), account, expiresAt: now + LINK_LASTS_HOURS * 60 * MINUTE_MS })
    .execute()
}

/** It takes the place of the account's earlier link. */
async function nextLink(
  transaction: Store,
  now: Instant,
  account: Account,
  secretOf: LinkSecret,
): Promise<string> {
  const { id } = account
  const links = account.links + 1
  const secret = secretOf({ ...account, links })
  await transaction.updateTable('accounts').set({ links }).where('id', '=', id).execute()
  await transaction.deleteFrom('links').where('account', '=', id).execute()
  await keepLink(transaction, now, secret, id)
  return linkPath(secret)
}

export const findLink = (store: Store, now: Instant, secret: string): Promise<Tables['links'] | undefined> =>
  store
    .selectFrom('links')
    .selectAll()
    .where('digest', '=', digestOf(secret))
    .where('expiresAt', '>', now)
    .executeTakeFirst()

export const hasAccounts = async (store: Store): Promise<boolean> =>
  (await store.selectFrom('accounts').select('id').limit(1).execute()).length > 0

/** The address, from `OFFICE_PATH` on, that makes the first account. Null once there is one. Each process has its own. */
export function firstAccountLink({ store, now }: Division): Promise<string | null> {
  return atAccounts(store, async (transaction) => {
    if (await hasAccounts(transaction)) return null
    const secret = newSecret()
    await keepLink(transaction, now(), secret, null)
    return linkPath(secret)
  })
}

/** For whoever has the server's shell. The old password works until it is used. Null if there is no such account, or it is disabled. */
export function resetLink({ store, now }: Division, name: string): Promise<string | null> {
  return atAccounts(store, async (transaction) => {
    const account = await accountNamed(transaction, name)
    if (!account || account.disabled) return null
    await recordChange(transaction, now(), COMMAND_LINE, `${account.name}: a link to choose a new password`)
    return nextLink(transaction, now(), account, newSecret)
  })
}

export function addAccount(
  { store, now }: Division,
  wanted: Powers & { name: string },
  who: string,
  secretOf: LinkSecret,
): Promise<Account> {
  return atAccounts(store, async (transaction) => {
    const same = await accountNamed(transaction, wanted.name)
    // A second tap finds the link that the first one made.
    if (
      same?.links === 1 &&
      same.role === wanted.role &&
      (await findLink(transaction, now(), secretOf(same)))
    )
      return same
    if (same) throw new Problem(409, 'There is already an account with this name.', 'name')
    const account = await insertAccount(transaction, wanted.name, wanted)
    await nextLink(transaction, now(), account, secretOf)
    await recordChange(transaction, now(), who, `${account.name}: added as ${powersText(wanted)}`)
    return account
  })
}

/** The old password stops at once. Nothing is done if a link has been made since `shown` was read. */
export function resetPassword(
  { store, now }: Division,
  shown: Account,
  who: string,
  secretOf: LinkSecret,
): Promise<void> {
  return atAccounts(store, async (transaction) => {
    const account = await findAccount(transaction, shown.id)
    if (account?.links !== shown.links) return
    if (account.disabled) throw new Problem(409, 'This account is disabled. Enable it first.')
    await alter(transaction, account.id, { password: null })
    await nextLink(transaction, now(), account, secretOf)
    await recordChange(transaction, now(), who, `${account.name}: password reset`)
  })
}

export const spentLink = (): Problem =>
  new Problem(
    410,
    'It has been used, has run out, or was not copied whole. If you have just chosen a password with it, go to the office and sign in. Otherwise ask an administrator for another.',
  )

/** `name` is for the first account. Gives the cookie of a new sign-in. */
export function spendLink(
  { store, now }: Division,
  secret: string,
  name: string,
  hash: string,
): Promise<string> {
  return atAccounts(store, async (transaction) => {
    const link = await findLink(transaction, now(), secret)
    if (!link) throw spentLink()
    const first: Powers = { role: 'administrator', stations: [] }
    const account = await (link.account
      ? findAccount(transaction, link.account)
      : insertAccount(transaction, name, first))
    if (!account) throw spentLink()
    if (!link.account) {
      await transaction.deleteFrom('links').where('account', 'is', null).execute()
      await recordChange(transaction, now(), name, `${name}: added as the first administrator`)
    }
    await setPassword(transaction, now(), account, hash)
    return beginSignIn(transaction, now(), account.id)
  })
}
