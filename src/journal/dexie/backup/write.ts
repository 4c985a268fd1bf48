import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { publicKeyOf } from '../../../exchange/keys'
import type { Instant } from '../../../station/time'
import { BACKUP_FORMAT, endingFor, entryLine, fileNameOf, type Header } from '../../format/backup'
import { Chain, type Fault } from '../../format/chain'
import type { Job } from '../../format/job'
import { asHash, NO_PREVIOUS, rawEntry } from '../../format/row'
import type { Database } from '../database'
import type { Head } from '../head'
import { batchesOf } from '../verify'

/** A full backup that a smaller one can follow. */
interface Base {
  name: string
  last: number
  hash: string
}

export interface Order {
  /** Null for a full backup. */
  base: Base | null
  practice: boolean
  secretKey: string
  now: Instant
}

/** A few megabytes. Up to here a backup is left as text, which anything can read. */
const PLAIN_UP_TO_ENTRIES = 2000

export function headerFor({ position, hash }: Head, { base, practice, secretKey, now }: Order): Header {
  const { setup, device, entries } = position
  return {
    stationDesk: 'backup',
    format: BACKUP_FORMAT,
    station: device ? device.person.name : setup.name,
    code: device ? 'in-charge' : setup.code,
    practice,
    madeAt: now,
    first: (base?.last ?? 0) + 1,
    last: entries,
    previous: base?.hash ?? NO_PREVIOUS,
    hash,
    follows: base?.name ?? null,
    key: publicKeyOf(secretKey),
  }
}

/** The hash that an entry claims. Undefined if there is no such entry. */
export async function hashAt(database: Database, number: number): Promise<string | undefined> {
  const row = await database.entries.get(number)
  return row === undefined ? undefined : rawEntry(row).hash
}

/** One file of a backup. */
export interface Part {
  header: Header
  name: string
  packed: boolean
}

/** Cuts a backup into equal runs of entries. Each is a backup file by itself, which follows the one before. */
export async function partsOf(database: Database, whole: Header, of: number): Promise<Part[]> {
  const count = whole.last - whole.first + 1
  const packed = of > 1 || count > PLAIN_UP_TO_ENTRIES
  const named = (header: Header): Part => ({
    header,
    name: fileNameOf(header, whole) + (packed ? '.gz' : ''),
    packed,
  })
  if (of === 1) return [named(whole)]

  const parts: Part[] = []
  for (let number = 1; number <= of; number++) {
    const before = parts.at(-1)
    const last = whole.first - 1 + Math.round((count * number) / of)
    parts.push(
      named({
        ...whole,
        ...(before && { first: before.header.last + 1, previous: before.header.hash, follows: before.name }),
        ...(number < of && { last, hash: asHash(await hashAt(database, last)), goesOn: true }),
        part: { number, of, last: whole.last },
      }),
    )
  }
  return parts
}

export interface Written {
  file: File
  /** Damage met on the way, which is copied as it is. */
  faults: Fault[]
}

/** It reads `entries` alone, so no PIN or secret key can get into the file. */
export async function writeBackup(
  database: Database,
  { header, name, packed }: Part,
  secretKey: string,
  job: Job = {},
): Promise<Written> {
  const digest = sha256.create()
  const chain = new Chain(header.first, header.previous)
  const { readable, writable } = packed ? new CompressionStream('gzip') : new TransformStream<BufferSource>()
  const writer = writable.getWriter()

  async function put(lines: string[]): Promise<void> {
    const bytes = utf8ToBytes(`${lines.join('\n')}\n`)
    digest.update(bytes)
    await writer.write(bytes)
  }

  async function fill(): Promise<void> {
    await put([JSON.stringify(header)])
    for await (const rows of batchesOf(database, header.first - 1, header.last, job))
      await put(rows.map((row) => entryLine(row, chain.add(row))))
    chain.endsAt(header.last, header.hash)
    await writer.write(utf8ToBytes(`${JSON.stringify(endingFor(bytesToHex(digest.digest()), secretKey))}\n`))
    await writer.close()
  }

  try {
    // A blob is held outside the page's heap, and spills to disk when it is large.
    const [blob] = await Promise.all([new Response(readable).blob(), fill()])
    const type = packed ? 'application/gzip' : 'application/jsonl'
    return { file: new File([blob], name, { type }), faults: chain.faults }
  } catch (error) {
    writer.abort().catch(() => undefined)
    throw error
  }
}
