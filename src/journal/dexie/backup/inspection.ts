import * as z from 'zod/mini'
import { checkBackups } from '../../format/check'
import { requireFull } from '../../format/choose'
import { stageOf, type Job } from '../../format/job'
import type { BackupFile } from '../../format/read'
import { storedRow } from '../../format/row'
import { verdictSchema, type Verdict } from '../../format/verdict'
import { Bookkeeper } from '../bookkeeper'
import { deleteBooks, type Database } from '../database'
import { emptyHead, keepHead } from '../head'
import { withBooks } from '../with-books'

/**
 * Writes the books of a backup into a database of their own. What is damaged is passed over, and the verdict says so.
 * `label` tells a copy from the division's office from any other.
 */
export async function loadInspection(files: BackupFile[], job: Job = {}, label?: string): Promise<void> {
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
      // Last, so that a copy which was cut off is never taken for a whole one.
      if (label) await database.backups.put({ id: 'office-copy', label })
    })
  } catch (error) {
    await deleteBooks('inspection')
    throw error
  }
}

const labelled = z.object({ label: z.string() })

export async function holdsOfficeCopy(label: string): Promise<boolean> {
  const row = await withBooks('inspection', (database) => database.backups.get('office-copy'))
  return labelled.safeParse(row).data?.label === label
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
