import { utf8ToBytes } from '@noble/hashes/utils.js'
import { joinedSchema, type Joined, type Joining } from '../../exchange/division'
import { publicKeyOf } from '../../exchange/keys'
import { freshMembership, keepMembership, readMembership } from '../../journal/dexie/backup/membership'
import { readPosition } from '../../journal/dexie/head'
import type { Job } from '../../journal/format/job'
import { Refused } from '../../journal/format/refused'
import { phrase } from '../../messages/phrase'
import type { Books } from '../back-up'
import { askServerKey, send, signed, type Fetch, type Link } from './request'
import { setbackIn } from './setback'

/** The same key may spend the same code again, so a lost answer costs nothing. */
export async function spendCode(link: Link, joining: Joining): Promise<Joined> {
  const reply = await send(link.fetch, await signed(link, 'join', utf8ToBytes(JSON.stringify(joining))))
  const joined = joinedSchema.safeParse(reply.json).data
  if (!joined) throw setbackIn(reply)
  return joined
}

/** From then on the books are copied to this server, and to no server with another key. */
export async function join(
  { desk, practice, secretKey }: Books,
  fetch: Fetch,
  code: string,
  job: Job = {},
): Promise<void> {
  const { database } = desk
  const { setup, device } = await readPosition(database)
  if (practice || device) throw new Refused(phrase('division.refused.notAStation'))
  const serverKey = await askServerKey(fetch)
  job.signal?.throwIfAborted()
  await spendCode({ fetch, serverKey, secretKey }, { purpose: 'join', code, station: setup.code })

  const command = { type: 'recordKey', key: publicKeyOf(secretKey) } as const
  const [refusal] = (await desk.submit({ id: crypto.randomUUID(), command })).refusals
  if (refusal) throw new Refused(refusal.reason)
  const earlier = await readMembership(database)
  // The same server is still held to what it has signed for.
  const receipt = earlier?.serverKey === serverKey ? earlier.receipt : null
  await keepMembership(database, { ...freshMembership(serverKey), receipt })
}
