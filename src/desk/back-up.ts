import { publicKeyOf } from '../exchange/keys'
import { isFullDue, noteBackup, readLogs, type Destination } from '../journal/dexie/backup/log'
import { prepareBackup } from '../journal/dexie/backup/write'
import type { Header } from '../journal/format/backup'
import type { Fault } from '../journal/format/chain'
import type { Job } from '../journal/format/job'
import type { Desk } from './desk'

type Sink = (bytes: Uint8Array<ArrayBuffer>) => unknown

/** Somewhere that a backup can go. */
export interface Outlet {
  destination: Destination
  /** Whether an earlier file is still there, as far as can be told. */
  holds(name: string): Promise<boolean>
  /** Resolves to the file's name, or to null if the user backs out. */
  keep(header: Header, fill: (sink: Sink) => Promise<void>): Promise<string | null>
}

export interface Books {
  desk: Desk
  practice: boolean
  secretKey: string
}

export interface BackedUp {
  name: string
  header: Header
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

/** What is new since the last full backup, or a full one if that is wanted or due. It needs no room on the disk. */
export async function backUp(
  { desk, practice, secretKey }: Books,
  outlet: Outlet,
  wanted: 'full' | 'as-due',
  job: Job = {},
): Promise<BackedUp | null> {
  const { database } = desk
  await desk.submit({ id: crypto.randomUUID(), command: { type: 'recordKey', key: publicKeyOf(secretKey) } })
  const now = desk.clock()
  const log = (await readLogs(database))[outlet.destination]
  const follows = log && wanted === 'as-due' && !isFullDue(log, now) && (await outlet.holds(log.full.name))
  const { header, writeTo } = await prepareBackup(database, {
    base: follows ? log.full : null,
    practice,
    secretKey,
    now,
  })

  let faults: Fault[] = []
  const name = await outlet.keep(header, async (sink) => void (faults = await writeTo(sink, job)))
  if (name !== null) await noteBackup(database, outlet.destination, name, header).catch(() => undefined)
  await recordFaults(desk, faults)
  return name === null ? null : { name, header, faults }
}
