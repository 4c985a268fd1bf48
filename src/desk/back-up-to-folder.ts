// On Android a write goes straight into the file, so a kill leaves it half written. Nothing is therefore written over.
import { isFullDue, readLogs, type Log } from '../journal/dexie/backup/log'
import { madeOf, noteInFolder, noteSpare, readSpare } from '../journal/dexie/backup/note'
import type { Database } from '../journal/dexie/database'
import { causeOf } from '../journal/format/refused'
import { dayOf } from '../station/time'
import { ANY_SIZE, makeBackup, type Books } from './back-up'

/** As much of a FileSystemDirectoryHandle as is used. */
export interface Folder {
  getFileHandle(
    name: string,
    options?: { create: boolean },
  ): Promise<{
    getFile(): Promise<Blob>
    createWritable(): Promise<
      Pick<FileSystemWritableFileStream, 'close' | 'abort'> & { write(data: Blob): Promise<void> }
    >
  }>
  removeEntry(name: string): Promise<void>
}

const COMPARED_BYTES = 1 << 20

function ifAbsent(error: unknown): null {
  if (causeOf(error) !== 'NotFoundError') throw error
  return null
}

const fileIn = (folder: Folder, name: string): Promise<Blob | null> =>
  folder
    .getFileHandle(name)
    .then((handle) => handle.getFile())
    .catch(ifAbsent)

async function isSame(one: Blob, other: Blob | null): Promise<boolean> {
  if (one.size !== other?.size) return false
  for (let at = 0; at < one.size; at += COMPARED_BYTES) {
    const bytesOf = async (blob: Blob): Promise<Uint8Array> =>
      new Uint8Array(await blob.slice(at, at + COMPARED_BYTES).arrayBuffer())
    const [ours, theirs] = await Promise.all([bytesOf(one), bytesOf(other)])
    if (ours.some((byte, index) => byte !== theirs[index])) return false
  }
  return true
}

/** Names go by the clock, which may have been set back. */
async function freeName(folder: Folder, wanted: string): Promise<string> {
  let name = wanted
  for (let copy = 2; await fileIn(folder, name); copy++) name = wanted.replace('.jsonl', `-${copy}.jsonl`)
  return name
}

async function writeAndReadBack(folder: Folder, name: string, file: Blob): Promise<void> {
  const stream = await (await folder.getFileHandle(name, { create: true })).createWritable()
  try {
    await stream.write(file)
    await stream.close()
  } catch (error) {
    await stream.abort().catch(() => undefined)
    throw error
  }
  if (!(await isSame(file, await fileIn(folder, name)))) throw new DOMException(name, 'NotReadableError')
}

/** A file that cannot be removed stays, and does no harm. */
async function clearSpare(database: Database, folder: Folder): Promise<void> {
  const name = await readSpare(database)
  if (name === null) return
  await folder.removeEntry(name).catch(() => undefined)
  await noteSpare(database, null).catch(() => undefined)
}

async function stillHoldsFull(folder: Folder, { full }: Log): Promise<boolean> {
  return full.bytes !== undefined && (await fileIn(folder, full.name))?.size === full.bytes
}

/** A good file that the log had no room for. Without this, each try would leave another. */
const unnoted = new WeakMap<Database, string>()

/** Writes a new file and reads it back. Only then does it count, and take the place of that day's earlier handover backup. */
export async function backUpToFolder(books: Books, folder: Folder): Promise<void> {
  const { database } = books.desk
  await clearSpare(database, folder)
  const log = (await readLogs(database)).folder
  const follows = log && !isFullDue(log, books.desk.clock()) && (await stillHoldsFull(folder, log))
  const { header, files } = await makeBackup(books, follows ? log.full : null, ANY_SIZE)

  for (const file of files) {
    const name = await freeName(folder, file.name)
    // With no room for the notes there is still a backup to make.
    await noteSpare(database, name).catch(() => undefined)
    try {
      await writeAndReadBack(folder, name, file)
    } catch (error) {
      await folder.removeEntry(name).catch(() => undefined)
      throw error
    }
    const latest = { ...madeOf(header, name, 'folder'), bytes: file.size }
    const replaces = follows && log.latest.name !== log.full.name && dayOf(log.latest.at) === dayOf(latest.at)
    const earlier = unnoted.get(database)
    if (earlier && earlier !== name) await folder.removeEntry(earlier).catch(() => undefined)
    unnoted.set(database, name)
    await noteInFolder(
      database,
      { latest, full: follows ? log.full : latest },
      replaces ? log.latest.name : null,
    )
    unnoted.delete(database)
    await clearSpare(database, folder)
  }
}
