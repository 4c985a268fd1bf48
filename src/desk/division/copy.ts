// One step of copying: a batch goes, and what the server says of it is stored. Any step may be lost or repeated.
import { answerSchema, isReceiptBy, type Answer, type Receipt } from '../../exchange/division'
import { batchOf, readStretch, type Batch } from '../../journal/dexie/backup/batch'
import { hashAt } from '../../journal/dexie/backup/write'
import {
  changeMembership,
  readMembership,
  type Cursor,
  type Membership,
} from '../../journal/dexie/backup/membership'
import type { Database } from '../../journal/dexie/database'
import { readHead } from '../../journal/dexie/head'
import { signingKey } from '../../journal/dexie/keys'
import type { Header } from '../../journal/format/backup'
import { causeOf } from '../../journal/format/refused'
import { NO_PREVIOUS } from '../../journal/format/row'
import { phrase } from '../../messages/phrase'
import type { Desk } from '../desk'
import { askServerKey, send, signed, type Fetch, type Link } from './request'
import { refusalIn, Setback, setbackIn, unanswered } from './setback'

/** Under the megabyte at which proxies often stop. */
export const BATCH_BYTES = 1_000_000

/** `more` is to be followed by another step at once. */
export type Step = 'more' | 'done' | Setback

const START: Cursor = { last: 0, hash: NO_PREVIOUS }

async function isInJournal(database: Database, { last, hash }: Cursor, entries: number): Promise<boolean> {
  return last === 0 || (last <= entries && (await hashAt(database, last)) === hash)
}

async function upload(link: Link, { file }: Batch, waiting: number): Promise<Answer> {
  const reply = await send(link.fetch, await signed(link, `entries?waiting=${waiting}`, file))
  const answer = answerSchema.safeParse(reply.json).data
  if (answer) return answer
  // A request is signed for one key, so a server with another knows no tablet.
  if (refusalIn(reply) === 'unknownTablet' && (await askServerKey(link.fetch)) !== link.serverKey)
    throw new Setback(phrase('division.otherServer'))
  throw setbackIn(reply)
}

async function isFor(database: Database, receipt: Receipt, { last, hash }: Header): Promise<boolean> {
  return receipt.last === last && receipt.hash === hash && receipt.journal === (await hashAt(database, 1))
}

/** It is always before the batch that met the gap, so gaps cannot go on for ever. */
async function afterGap(
  database: Database,
  { landmarks }: Answer & { kind: 'gap' },
  { first }: Header,
): Promise<Cursor> {
  if (first === 1) throw unanswered()
  const earlier = landmarks.filter(({ number }) => number < first - 1)
  for (const { number, hash } of earlier.toSorted((one, other) => other.number - one.number))
    if ((await hashAt(database, number)) === hash) return { last: number, hash }
  return START
}

const damagedAt = (entry: number): Setback => new Setback(phrase('division.damaged', { entry }))

async function copyAs(desk: Desk, member: Membership, fetch: Fetch, bytes: number): Promise<Step> {
  const { database } = desk
  const { serverKey } = member
  const [head, secretKey] = await Promise.all([readHead(database), signingKey(database)])
  const { entries } = head.position
  const stillHeld = async <Place extends Cursor>(place: Place | null): Promise<Place | null> =>
    place && (await isInJournal(database, place, entries)) ? place : null
  const receipt = await stillHeld(member.receipt)
  // With no cursor, an empty batch at the journal's end asks the server where it stands.
  const after = (await stillHeld(member.cursor)) ?? { last: entries, hash: head.hash }

  const { rows, damaged } = await readStretch(database, head, after, bytes)
  if (rows.length === 0 && after.last === 0) return damagedAt(1)
  const batch = await batchOf(head, after, rows, secretKey, desk.clock())
  const { last, hash } = batch.header
  const answer = await upload({ fetch, serverKey, secretKey }, batch, entries - last)
  const at = desk.clock()

  if (answer.kind === 'gap') {
    const cursor = await afterGap(database, answer, batch.header)
    const isShort = receipt && (answer.expected <= receipt.last || after.last <= receipt.last)
    const shown = isShort ? { receipt: null, shortfall: { signedFor: receipt.last, at } } : { receipt }
    await changeMembership(database, member, { cursor, setback: null, ...shown })
    return 'more'
  }
  const fresh = answer.kind === 'copied' ? answer.receipt : null
  if (fresh && !(isReceiptBy(fresh, serverKey) && (await isFor(database, fresh, batch.header))))
    throw new Setback(phrase('division.badReceipt'))
  const stopped = damaged === null ? null : damagedAt(damaged)
  await changeMembership(database, member, {
    cursor: { last, hash },
    receipt: fresh ?? receipt,
    heard: { kind: answer.kind, twoTablets: answer.twoTablets, at },
    setback: stopped && { reason: stopped.reason, passing: false },
  })
  return stopped ?? (last < entries ? 'more' : 'done')
}

async function noteSetback(
  database: Database,
  member: Membership,
  { reason, passing }: Setback,
): Promise<void> {
  const { setback } = member
  // Losing the network does not mend a fault that needs the office.
  const stands = setback && (setback.passing ? reason.key === setback.reason.key : passing)
  if (!stands) await changeMembership(database, member, { setback: { reason, passing } })
}

const setbackOf = (error: unknown): Setback =>
  error instanceof Setback ? error : new Setback(phrase('division.storage', { cause: causeOf(error) }), true)

/** Sends the next batch, or an empty one if nothing waits. It asks nothing unless the tablet has joined, and never throws. */
export async function copyOnce(desk: Desk, fetch: Fetch, bytes: number = BATCH_BYTES): Promise<Step> {
  const { database } = desk
  try {
    const member = await readMembership(database)
    if (!member) return 'done'
    const step = await copyAs(desk, member, fetch, bytes).catch(setbackOf)
    if (step instanceof Setback) await noteSetback(database, member, step)
    return step
  } catch (error) {
    return setbackOf(error)
  }
}
