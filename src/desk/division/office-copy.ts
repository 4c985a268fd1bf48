// The office reads a station's books in this app, as a backup under inspection. Its cookie signs each request.
import * as z from 'zod/mini'
import { holdsOfficeCopy, loadInspection } from '../../journal/dexie/backup/inspection'
import { BACKUP_LIMITS } from '../../journal/format/backup'
import { chooseFiles } from '../../journal/format/choose'
import { stageOf, type Job } from '../../journal/format/job'
import { Refused } from '../../journal/format/refused'
import { phrase } from '../../messages/phrase'
import { downloadAll } from './download'
import { send, type Fetch } from './request'
import { setbackIn, type Reply } from './setback'

/** One history of one station. */
export interface OfficeCopy {
  code: string
  branch: string
}

export class SignedOut extends Refused {}

const listing = z.object({ files: z.array(z.string()).check(z.maxLength(BACKUP_LIMITS.files)) })

function errorFor(reply: Reply): Error {
  if (reply.status === 401) return new SignedOut(phrase('division.office.signedOut'))
  if (reply.status === 403 || reply.status === 404) return new Refused(phrase('division.office.notYours'))
  return setbackIn(reply)
}

/** The list is always asked for, because that checks the sign-in. `onReplacing` is told before the inspection changes. */
export async function loadOfficeCopy(
  fetch: Fetch,
  { code, branch }: OfficeCopy,
  job: Job = {},
  onReplacing: () => void = () => undefined,
): Promise<void> {
  const address = `./office/stations/${encodeURIComponent(code)}/branches/${encodeURIComponent(branch)}/files`
  const reply = await send(fetch, { address })
  const names = listing.safeParse(reply.json).data?.files
  if (!names) throw errorFor(reply)
  if (names.length === 0) throw new Refused(phrase('division.refused.nothingHeld'))
  const label = JSON.stringify([code, branch, names])
  if (await holdsOfficeCopy(label)) return

  const shelf = { fetch, names, errorFor, callFor: (index: number) => ({ address: `${address}/${index}` }) }
  const files = await chooseFiles(await downloadAll(shelf, stageOf(job, 0, 0.3)), { signal: job.signal })
  onReplacing()
  await loadInspection(files, stageOf(job, 0.3, 1), label)
}
