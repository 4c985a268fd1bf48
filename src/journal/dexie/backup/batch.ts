import { bytesToHex, concatBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import { BATCH_LIMITS } from '../../../exchange/division'
import type { Instant } from '../../../station/time'
import { endingFor, entryLine, type Header } from '../../format/backup'
import { Chain } from '../../format/chain'
import { passingBytesOf } from '../../format/hash'
import type { RawEntry } from '../../format/row'
import { readBatch } from '../bookkeeping'
import type { Database } from '../database'
import type { Head } from '../head'
import type { Cursor } from './membership'
import { headerFor } from './write'

/** A stretch of the journal, as a backup file of its own. */
export interface Batch {
  header: Header
  file: Uint8Array<ArrayBuffer>
}

export interface Stretch {
  /** Whole, and linked to the cursor. */
  rows: RawEntry[]
  /** The entry that it stops short of, if that is damaged. */
  damaged: number | null
}

/** What follows the cursor, up to about `bytes`. An entry that is longer goes alone. */
export async function readStretch(
  database: Database,
  { position: { entries }, hash }: Head,
  after: Cursor,
  bytes: number,
): Promise<Stretch> {
  // One more than can go, because only the next entry gives away one that was changed and hashed again.
  const end = Math.min(entries, after.last + BATCH_LIMITS.entries + 1)
  const chain = new Chain(after.last + 1, after.hash)
  const rows: RawEntry[] = []
  let [size, isFull] = [0, false]
  for (const row of await readBatch(database, after.last, end)) {
    chain.add(row)
    size += passingBytesOf(entryLine(row, true)).length + 1
    isFull = rows.length === BATCH_LIMITS.entries || (size > bytes && rows.length > 0)
    if (isFull || !chain.isUnbroken) break
    rows.push(row)
  }
  if (!isFull && chain.isUnbroken) chain.endsAt(entries, hash)
  const damaged = chain.faults[0]?.entry ?? null
  return { rows: rows.filter(({ number }) => damaged === null || number < damaged), damaged }
}

export async function batchOf(
  head: Head,
  after: Cursor,
  rows: RawEntry[],
  secretKey: string,
  now: Instant,
): Promise<Batch> {
  const base = after.last > 0 ? { ...after, name: 'the division’s copy' } : null
  const end = rows.at(-1)
  const header: Header = {
    ...headerFor(head, { base, practice: false, secretKey, now }),
    last: end?.number ?? after.last,
    hash: end?.hash ?? after.hash,
    ...(end && end.number < head.position.entries && { goesOn: true }),
  }
  const lines = [JSON.stringify(header), ...rows.map((row) => entryLine(row, true))]
  const signed = utf8ToBytes(`${lines.join('\n')}\n`)
  // By the browser, off the page's thread, so that a first upload of years does not hold up the taps.
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', signed))
  const ending = endingFor(bytesToHex(digest), secretKey)
  return { header, file: concatBytes(signed, utf8ToBytes(`${JSON.stringify(ending)}\n`)) }
}
