import { publicKeyOf } from '../exchange/keys'
import { isFullDue, type Log, type Logs, type Made } from '../journal/dexie/backup/log'
import { readUnfinished, type Sending } from '../journal/dexie/backup/note'
import { headerFor, partsOf, writeBackup } from '../journal/dexie/backup/write'
import { readHead } from '../journal/dexie/head'
import type { Header } from '../journal/format/backup'
import type { Fault } from '../journal/format/chain'
import { stageOf, type Job } from '../journal/format/job'
import type { Instant } from '../station/time'
import type { Desk } from './desk'

export interface Books {
  desk: Desk
  practice: boolean
  secretKey: string
}

/** The most that one file may be. */
export interface Room {
  bytes: number
  entries: number
}

export const ANY_SIZE: Room = { bytes: Infinity, entries: Infinity }

/** A backup that has been made. */
export interface Ready extends Sending {
  /** Those that are yet to go. */
  files: File[]
  faults: Fault[]
}

/** If the tablet cannot record it, as when the disk is full, the next check tries again. */
export async function recordFaults(desk: Desk, faults: Fault[]): Promise<void> {
  const damage = faults.map(({ kind, entry }) => ({ kind, entry }))
  if (damage.length > 0)
    await desk.submit({
      id: crypto.randomUUID(),
      command: { type: 'recordDamage', damage, positionInDoubt: false },
    })
}

/** Null if a full backup is due. What is shared must follow one that has left the tablet too. */
export function fullToFollow({ sent, downloads }: Logs, toShare: boolean, now: Instant): Made | null {
  const [latest] = (toShare ? [sent] : [sent, downloads])
    .filter((log): log is Log => !isFullDue(log, now))
    .sort((one, other) => other.full.last - one.full.last)
  return latest?.full ?? null
}

async function filesFor({ desk, secretKey }: Books, sending: Sending, job: Job): Promise<Ready> {
  const parts = (await partsOf(desk.database, sending.header, sending.of)).slice(sending.sent)
  const ready: Ready = { ...sending, files: [], faults: [] }
  for (const [index, part] of parts.entries()) {
    const stage = stageOf(job, index / parts.length, (index + 1) / parts.length)
    const { file, faults } = await writeBackup(desk.database, part, secretKey, stage)
    ready.files.push(file)
    ready.faults.push(...faults)
  }
  await recordFaults(desk, ready.faults)
  return ready
}

const entriesIn = ({ first, last }: Header): number => last - first + 1

/** What is new since `base`, or everything. It stores nothing, so it works when the books' storage is full. */
export async function makeBackup(books: Books, base: Made | null, room: Room, job: Job = {}): Promise<Ready> {
  const { desk, practice, secretKey } = books
  await desk.submit({ id: crypto.randomUUID(), command: { type: 'recordKey', key: publicKeyOf(secretKey) } })
  const header = headerFor(await readHead(desk.database), { base, practice, secretKey, now: desk.clock() })
  const count = entriesIn(header)
  // How well entries pack is known only by trying, and the first guess nearly always does.
  for (let of = Math.max(1, Math.ceil(count / room.entries)); ; of = Math.min(of * 2, count)) {
    const ready = await filesFor(books, { header, of, sent: 0, name: '', where: 'shared' }, job)
    if (of >= count || ready.files.every(({ size }) => size <= room.bytes)) return ready
  }
}

/** The parts that are yet to go, just as they were first made. Null if there are none, or the key has changed. */
export async function makeTheRest(books: Books, job: Job = {}): Promise<Ready | null> {
  const sending = await readUnfinished(books.desk.database)
  return sending?.header.key === publicKeyOf(books.secretKey) ? filesFor(books, sending, job) : null
}

/** Once the next file has gone. */
export function afterNext(ready: Ready, { name, where }: Pick<Sending, 'name' | 'where'>): Ready {
  const namesIt = ready.sent === 0 || (where === 'downloads' && ready.where !== where)
  return { ...ready, ...(namesIt && { name, where }), files: ready.files.slice(1), sent: ready.sent + 1 }
}
