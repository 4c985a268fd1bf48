import * as z from 'zod/mini'
import { DAY_MS, type Instant } from '../../../station/time'
import type { Header } from '../../format/backup'
import type { Database } from '../database'

// What has been backed up, and where. It is no part of the journal: the tablet cannot know that a file was kept.

/** `sent` is the share sheet or a download. Each place has its own full backup, so that each is enough by itself. */
export type Destination = 'sent' | 'folder'

/** A handover backup grows until the next full one. */
export const FULL_EVERY_DAYS = 30

const made = z.object({ name: z.string(), at: z.number(), last: z.int(), hash: z.string() })
export type Made = z.infer<typeof made>

const log = z.object({ latest: made, full: made })
export type Log = z.infer<typeof log>

export type Logs = Record<Destination, Log | null>

export async function readLogs(database: Database): Promise<Logs> {
  const [sent, folder] = (await database.backups.bulkGet(['sent', 'folder'])).map(
    (row) => log.safeParse(row).data,
  )
  return { sent: sent ?? null, folder: folder ?? null }
}

export async function noteBackup(
  database: Database,
  id: Destination,
  name: string,
  header: Header,
): Promise<void> {
  const latest = { name, at: header.madeAt, last: header.last, hash: header.hash }
  const full = header.follows === null ? latest : (await readLogs(database))[id]?.full
  await database.backups.put({ id, latest, full })
}

export function latestOf({ sent, folder }: Logs): Made | null {
  const [latest] = [sent, folder]
    .flatMap((one) => one?.latest ?? [])
    .sort((one, other) => other.last - one.last || other.at - one.at)
  return latest ?? null
}

export const isFullDue = (one: Log | null, now: Instant): boolean =>
  !one || Math.abs(now - one.full.at) > FULL_EVERY_DAYS * DAY_MS

export const MEMBERSHIP_ROW = 'division'

/** Undefined unless the tablet has joined the division's server. The code that can read the row is loaded only then. */
export const readMembershipRow = (database: Database): Promise<unknown> =>
  database.backups.get(MEMBERSHIP_ROW)

const folderRow = z.object({
  handle: z.custom<FileSystemDirectoryHandle>((value) => value instanceof FileSystemDirectoryHandle),
})

export async function readFolder(database: Database): Promise<FileSystemDirectoryHandle | null> {
  return folderRow.safeParse(await database.backups.get('chosen-folder')).data?.handle ?? null
}

/** Another folder holds no full backup yet. */
export function keepFolder(database: Database, handle: FileSystemDirectoryHandle | null): Promise<void> {
  return database.transaction('rw', database.backups, async () => {
    await database.backups.bulkDelete(['folder', 'chosen-folder'])
    if (handle) await database.backups.put({ id: 'chosen-folder', handle })
  })
}
