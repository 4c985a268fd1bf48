// Writing the log of backups. The board only reads it, so this loads later.
import * as z from 'zod/mini'
import { headerSchema, type Header } from '../../format/backup'
import type { Database } from '../database'
import { FOLDER_ROW, hasLeft, readLogs, UNFINISHED_ROW, type Log, type Made, type Where } from './log'

const sending = z.object({
  /** Of the whole backup, however many parts it has. */
  header: headerSchema,
  of: z.int(),
  sent: z.int(),
  /** Of the first file that went only to Downloads, or else of the first file. */
  name: z.string(),
  /** Downloads, if any part went no further. */
  where: z.enum(['shared', 'downloads']),
})
/** How far a backup has been handed over. The journal only grows, so the rest can be made again from this. */
export type Sending = z.infer<typeof sending>

export const readUnfinished = async (database: Database): Promise<Sending | null> =>
  sending.safeParse(await database.backups.get(UNFINISHED_ROW)).data ?? null

export const madeOf = ({ madeAt, last, hash }: Header, name: string, where: Where): Made => ({
  name,
  at: madeAt,
  last,
  hash,
  where,
})

/** A backup counts only once its last part has gone. */
export function noteSending(database: Database, { header, of, sent, name, where }: Sending): Promise<void> {
  return database.transaction('rw', database.backups, async () => {
    if (sent < of) {
      await database.backups.put({ id: UNFINISHED_ROW, header, of, sent, name, where })
      return
    }
    const logs = await readLogs(database)
    const latest = madeOf(header, name, where)
    const full =
      header.follows === null
        ? latest
        : [logs.sent?.full, logs.downloads?.full].find((one) => one?.hash === header.previous)
    await database.backups.delete(UNFINISHED_ROW)
    if (full)
      await database.backups.put({ id: hasLeft({ latest, full }) ? 'sent' : 'downloads', latest, full })
  })
}

/** On the word of whoever has copied these out of Downloads. */
export async function noteCopiedOff(database: Database, { latest, full }: Log): Promise<void> {
  const copied = (one: Made): Made => (one.where === 'downloads' ? { ...one, where: 'copied' } : one)
  await database.backups.put({ id: 'sent', latest: copied(latest), full: copied(full) })
}

const SPARE_ROW = 'folder-spare'
const spare = z.object({ name: z.string() })

/** A file of ours that the folder is better without: one that was begun and never read back, or one since replaced. */
export const readSpare = async (database: Database): Promise<string | null> =>
  spare.safeParse(await database.backups.get(SPARE_ROW)).data?.name ?? null

export async function noteSpare(database: Database, name: string | null): Promise<void> {
  await database.backups.put({ id: SPARE_ROW, name })
}

/** In one step, so that the file which is relied on is never the spare one. */
export function noteInFolder(database: Database, log: Log, replaced: string | null): Promise<void> {
  return database.transaction('rw', database.backups, async () => {
    await database.backups.put({ id: 'folder', ...log })
    await noteSpare(database, replaced)
  })
}

/** Another folder holds no full backup yet. */
export function keepFolder(database: Database, handle: FileSystemDirectoryHandle | null): Promise<void> {
  return database.transaction('rw', database.backups, async () => {
    await database.backups.bulkDelete(['folder', FOLDER_ROW, SPARE_ROW])
    if (handle) await database.backups.put({ id: FOLDER_ROW, handle })
  })
}
