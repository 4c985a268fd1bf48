import { freshMembership } from '../../journal/dexie/backup/membership'
import type { Enrolment } from '../../journal/dexie/backup/take-up'
import type { Database } from '../../journal/dexie/database'
import { restoringSeed } from '../../journal/dexie/keys'
import { chooseFiles } from '../../journal/format/choose'
import type { Job } from '../../journal/format/job'
import type { BackupFile } from '../../journal/format/read'
import { hashOf } from '../../journal/format/hash'
import { downloadAll } from './download'
import { spendCode } from './join'
import { askServerKey, signed, type Fetch } from './request'
import { setbackIn } from './setback'

export interface Fetched {
  files: BackupFile[]
  enrolment: Enrolment
}

/**
 * Spends a restore code, which takes the station from its old tablet, and downloads the journal. A spent code works only
 * for the key that spent it. So each code always gives the same key here, whatever is typed between two tries.
 */
export async function fetchForRestore(
  database: Database,
  fetch: Fetch,
  code: string,
  job: Job = {},
): Promise<Fetched> {
  const serverKey = await askServerKey(fetch)
  const secretKey = hashOf(`${await restoringSeed(database)}:${code}`)
  const link = { fetch, serverKey, secretKey }
  job.signal?.throwIfAborted()
  const { files: names } = await spendCode(link, { purpose: 'restore', code })
  const callFor = (index: number): ReturnType<typeof signed> => signed(link, `files/${index}`)
  const sources = await downloadAll({ fetch, names, callFor, errorFor: setbackIn }, job)
  return {
    files: await chooseFiles(sources, job),
    enrolment: { secretKey, membership: freshMembership(serverKey) },
  }
}
