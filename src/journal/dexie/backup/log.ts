import * as z from 'zod/mini'
import { DAY_MS, type Instant } from '../../../station/time'
import type { Database } from '../database'

// What has been backed up, and where. It is no part of the journal: the tablet cannot know that a file was kept.

/** A handover backup grows until the next full one. */
export const FULL_EVERY_DAYS = 30

/** `copied` is out of Downloads, on the word of whoever did it. */
const where = z.enum(['shared', 'copied', 'downloads', 'folder'])
export type Where = z.infer<typeof where>

const made = z.pipe(
  z.object({
    name: z.string(),
    at: z.number(),
    last: z.int(),
    hash: z.string(),
    where: z.optional(where),
    /** Of a file in the folder, once it has been read back. */
    bytes: z.optional(z.int()),
  }),
  // Earlier versions did not say where. They added .txt only to what they shared.
  z.transform((one) => ({
    ...one,
    where: one.where ?? (one.name.endsWith('.txt') ? 'shared' : 'downloads'),
  })),
)
export type Made = Omit<z.infer<typeof made>, 'where'> & { where: Where }

const log = z.object({ latest: made, full: made })
export interface Log {
  latest: Made
  full: Made
}

const partSent = z.object({ sent: z.int(), of: z.int(), header: z.object({ last: z.int() }) })

export interface Logs {
  /** What has left the tablet, with a full backup that has left too. */
  sent: Log | null
  downloads: Log | null
  folder: Log | null
  /** A backup in parts, of which some are yet to go. */
  unfinished: z.infer<typeof partSent> | null
}

export const UNFINISHED_ROW = 'unfinished'

export const hasLeft = ({ latest, full }: Log): boolean => ![latest.where, full.where].includes('downloads')

export async function readLogs(database: Database): Promise<Logs> {
  const rows = await database.backups.bulkGet(['sent', 'downloads', 'folder', UNFINISHED_ROW])
  const [sent = null, downloads = null, folder = null] = rows.map((row) => log.safeParse(row).data)
  const stayed = sent && !hasLeft(sent)
  return {
    sent: stayed ? null : sent,
    downloads: downloads ?? (stayed ? sent : null),
    folder: folder && { ...folder, latest: { ...folder.latest, where: 'folder' } },
    unfinished: partSent.safeParse(rows[3]).data ?? null,
  }
}

/** The latest that is not known to have stayed on the tablet. */
export function latestOf({ sent, folder }: Logs): Made | null {
  const [latest] = [sent, folder]
    .flatMap((one) => one?.latest ?? [])
    .sort((one, other) => other.last - one.last || other.at - one.at)
  return latest ?? null
}

/** A backup that holds more than any that has left. */
export const onlyInDownloads = (logs: Logs): Log | null =>
  logs.downloads && logs.downloads.latest.last > (latestOf(logs)?.last ?? 0) ? logs.downloads : null

export const isFullDue = (one: Log | null, now: Instant): boolean =>
  !one || Math.abs(now - one.full.at) > FULL_EVERY_DAYS * DAY_MS

export const MEMBERSHIP_ROW = 'division'

/** Undefined unless the tablet has joined the division's server. The code that can read the row is loaded only then. */
export const readMembershipRow = (database: Database): Promise<unknown> =>
  database.backups.get(MEMBERSHIP_ROW)

const folderRow = z.object({
  handle: z.custom<FileSystemDirectoryHandle>((value) => value instanceof FileSystemDirectoryHandle),
})

export const FOLDER_ROW = 'chosen-folder'

export async function readFolder(database: Database): Promise<FileSystemDirectoryHandle | null> {
  return folderRow.safeParse(await database.backups.get(FOLDER_ROW)).data?.handle ?? null
}
