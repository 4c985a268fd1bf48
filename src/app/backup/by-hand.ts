import {
  afterNext,
  ANY_SIZE,
  fullToFollow,
  makeBackup,
  makeTheRest,
  type Books,
  type Ready,
  type Room,
} from '../../desk/back-up'
import { readLogs } from '../../journal/dexie/backup/log'
import { noteSending } from '../../journal/dexie/backup/note'
import type { Job } from '../../journal/format/job'
import { download, hasShareSheet, SHARE_LIMIT_BYTES } from '../../ui/hand-over'

/** `rest` goes on with a backup of which some parts have been sent, and is otherwise as due. */
export type Wanted = 'full' | 'as-due' | 'rest'

/** So many entries pack into about half the limit at worst, and are over three busy years. */
const ONE_SHARE: Room = { bytes: SHARE_LIMIT_BYTES, entries: 100_000 }

/** Makes the files. With no share sheet there is nothing to choose, so the one file goes to Downloads at once. */
export async function backUpByHand(books: Books, wanted: Wanted, job: Job): Promise<Ready> {
  const { database } = books.desk
  const toShare = hasShareSheet()
  const rest = wanted === 'rest' && (await makeTheRest(books, job))
  if (rest) return rest
  const base = wanted === 'full' ? null : fullToFollow(await readLogs(database), toShare, books.desk.clock())
  const ready = await makeBackup(books, base, toShare ? ONE_SHARE : ANY_SIZE, job)
  const [file] = ready.files
  if (toShare || !file) return ready
  const saved = afterNext(ready, download(file))
  await noteSending(database, saved).catch(() => undefined)
  return saved
}
