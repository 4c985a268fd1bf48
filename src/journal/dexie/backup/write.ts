import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { publicKeyOf } from '../../../exchange/keys'
import type { Instant } from '../../../station/time'
import { BACKUP_FORMAT, endingFor, entryLine, type Header } from '../../format/backup'
import { Chain, type Fault } from '../../format/chain'
import type { Job } from '../../format/job'
import { NO_PREVIOUS } from '../../format/row'
import type { Database } from '../database'
import { readHead, type Head } from '../head'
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

export interface Backup {
  header: Header
  /** Streams the file to `sink`. Resolves to any damage met on the way, which is copied as it is. */
  writeTo: (sink: (bytes: Uint8Array<ArrayBuffer>) => unknown, job?: Job) => Promise<Fault[]>
}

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

/** A backup of the journal as it stands now. It reads `entries` alone, so no PIN or secret key can get into it. */
export async function prepareBackup(database: Database, order: Order): Promise<Backup> {
  const head = await readHead(database)
  const header = headerFor(head, order)
  return {
    header,
    async writeTo(sink, job = {}) {
      const digest = sha256.create()
      const chain = new Chain(header.first, header.previous)
      const put = async (lines: string[]): Promise<void> => {
        const bytes = utf8ToBytes(`${lines.join('\n')}\n`)
        digest.update(bytes)
        await sink(bytes)
      }
      await put([JSON.stringify(header)])
      for await (const rows of batchesOf(database, header.first - 1, head, job))
        await put(rows.map((row) => entryLine(row, chain.add(row))))
      chain.endsAt(header.last, header.hash)
      await sink(utf8ToBytes(`${JSON.stringify(endingFor(bytesToHex(digest.digest()), order.secretKey))}\n`))
      return chain.faults
    },
  }
}
