// A sign-in is a row, known by the digest of its cookie, so any process can honour it or end it.
import { MINUTE_MS, type Instant } from '../../../station/time'
import { countGuess } from '../../attempts'
import type { Division } from '../../division'
import { digestOf } from '../../signatures'
import type { Account, Store } from '../../store/tables'
import { read, text } from '../input'
import type { Office } from '../office'
import { newSecret } from '../visit'
import { accountNamed, atAccounts, findAccount } from './accounts'
import { PASSWORD, plainOf } from './typed'

export const SIGN_IN = { idleMinutes: 30, hours: 12, guessesFromAddress: 30 } as const
const [IDLE_MS, LONGEST_MS] = [SIGN_IN.idleMinutes * MINUTE_MS, SIGN_IN.hours * 60 * MINUTE_MS]

/** Gives its cookie. */
export async function beginSignIn(transaction: Store, at: Instant, account: string): Promise<string> {
  const secret = newSecret()
  await transaction
    .deleteFrom('signins')
    .where('usedAt', '<=', at - IDLE_MS)
    .execute()
  await transaction
    .insertInto('signins')
    .values({ digest: digestOf(secret), account, beganAt: at, usedAt: at })
    .execute()
  return secret
}

export async function endSignIn(store: Store, secret: string): Promise<void> {
  await store.deleteFrom('signins').where('digest', '=', digestOf(secret)).execute()
}

export async function signedInAs({ store, now }: Division, secret: string): Promise<Account | undefined> {
  const [digest, at] = [digestOf(secret), now()]
  const found = await store
    .selectFrom('signins')
    .innerJoin('accounts', 'accounts.id', 'signins.account')
    .selectAll('accounts')
    .select('usedAt')
    .where((row) => row.and({ digest, disabled: 0 }))
    .where('usedAt', '>', at - IDLE_MS)
    .where('beganAt', '>', at - LONGEST_MS)
    .executeTakeFirst()
  // Not at every page, since each write waits for the disk.
  if (found && at - found.usedAt >= MINUTE_MS)
    await store.updateTable('signins').set({ usedAt: at }).where('digest', '=', digest).execute()
  return found
}

export interface Claim {
  name: string
  password: string
  address: string
}

/**
 * Does `work` if the password is right, and is still the account's once it has been hashed. An unknown name and a
 * disabled account are counted and answered as a wrong password is: with undefined.
 */
export async function withPassword<Result>(
  office: Office,
  { name, password, address }: Claim,
  work: (transaction: Store, account: Account) => Promise<Result>,
): Promise<Result | undefined> {
  const guesses = [
    await countGuess(office, `password from ${address}`, SIGN_IN.guessesFromAddress),
    await countGuess(office, `password of ${plainOf(name)}`),
  ]
  const account = await accountNamed(office.store, name)
  const matches = await office.passwords.matches(password, account?.password ?? null)
  if (!matches || !account || account.disabled) return undefined
  for (const wasRight of guesses) await wasRight()
  return atAccounts(office.store, async (transaction) => {
    const still = await findAccount(transaction, account.id)
    return still?.password === account.password && !still.disabled ? work(transaction, still) : undefined
  })
}

/** By the name and password on a form. Gives the cookie, if they are right. */
export function signIn(office: Office, form: unknown, address: string): Promise<string | undefined> {
  const claim = { ...read({ name: text(), password: text(PASSWORD.longest) }, form), address }
  return withPassword(office, claim, (transaction, { id }) => beginSignIn(transaction, office.now(), id))
}
