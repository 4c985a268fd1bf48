import { checkBackups, requireFull } from '../../format/check'
import { stageOf, type Job } from '../../format/job'
import type { BackupFile } from '../../format/read'
import { storedRow } from '../../format/row'
import { verdictSchema, type Verdict } from '../../format/verdict'
import { Bookkeeper } from '../bookkeeper'
import { deleteBooks, type Database } from '../database'
import { emptyHead, keepHead } from '../head'
import { withBooks } from '../with-books'

/** Writes the books of a backup into a database of their own. What is damaged is passed over, and the verdict says so. */
export async function loadInspection(files: BackupFile[], job: Job = {}): Promise<void> {
  requireFull(files)
  await deleteBooks('inspection')
  try {
    await withBooks('inspection', async (database) => {
      const { verdict } = await checkBackups(files, stageOf(job, 0, 0.3), (rows) =>
        database.entries.bulkPut(rows.map(storedRow)),
      )
      const keeper = new Bookkeeper(database, emptyHead(database))
      await keeper.catchUp(stageOf(job, 0.3, 1))
      await database.backups.put({ id: 'inspected', ...verdict })
      await keepHead(database, keeper.head)
    })
  } catch (error) {
    await deleteBooks('inspection')
    throw error
  }
}

export async function readInspected(database: Database): Promise<Verdict | null> {
  const verdict = verdictSchema.safeParse(await database.backups.get('inspected')).data
  if (!verdict || verdict.signers.length > 0) return verdict ?? null
  // Opened before the signer of each file was kept.
  const { files, header, authentic } = verdict
  return {
    ...verdict,
    signers: [{ name: files.join(', '), key: header.key, signed: authentic, unbroken: false, continues: [] }],
  }
}
