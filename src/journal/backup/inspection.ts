import { catchUp } from '../bookkeeping'
import { Database, DATABASE_NAMES, deleteBooks } from '../database'
import { EMPTY_HEAD } from '../head'
import { stageOf, type Job } from '../job'
import { checkBackups, needsFull, verdictSchema, type Verdict } from './check'
import { isFull } from './format'
import type { BackupFile } from './read'

/** Writes the books of a backup into a database of their own. What is damaged is passed over, and the verdict says so. */
export async function loadInspection(files: BackupFile[], job: Job = {}): Promise<void> {
  if (files[0] && !isFull(files[0].header)) throw needsFull(files[0])
  await deleteBooks('inspection')
  const database = new Database(DATABASE_NAMES.inspection)
  try {
    const { verdict } = await checkBackups(files, stageOf(job, 0, 0.3), (rows) =>
      database.entries.bulkPut(rows),
    )
    await database.transaction('rw', database.tables, async () => {
      await catchUp(database, EMPTY_HEAD, stageOf(job, 0.3, 1))
      await database.backups.put({ id: 'inspected', ...verdict })
    })
    database.close()
  } catch (error) {
    await database.delete()
    throw error
  }
}

export async function readInspected(database: Database): Promise<Verdict | null> {
  return verdictSchema.safeParse(await database.backups.get('inspected')).data ?? null
}
