import type { Restorable } from '../../journal/dexie/backup/restorable'
import { abandonRestore, prepareRestore, type Prepared } from '../../journal/dexie/backup/restore'
import { partingFrom, type Parting } from '../../journal/dexie/backup/set-aside'
import type { Enrolment } from '../../journal/dexie/backup/take-up'
import { readHead } from '../../journal/dexie/head'
import { openBooks } from '../../journal/dexie/open-books'
import { withBooks } from '../../journal/dexie/with-books'
import type { Job } from '../../journal/format/job'
import type { BackupFile } from '../../journal/format/read'
import { Refused } from '../../journal/format/refused'
import { phrase } from '../../messages/phrase'

type Kind = 'real' | 'practice'

export interface RestoreProps {
  onRestored: (kind: Kind) => void
}

/** What the check before a restore has found. */
export interface Found extends Prepared {
  /** Set if real books are in the way, and the backup has entries that they lack. */
  parting: Parting | null
  /** Set if the files came from the division's server. */
  enrolment?: Enrolment
}

/** A practice backup can never become real books. */
export const kindOf = (files: BackupFile[]): Kind => (files[0]?.header.practice ? 'practice' : 'real')

export const isOnlyBooksInTheWay = ({ obstacle, verdict, summary }: Restorable): boolean =>
  obstacle !== null && verdict.authentic && !summary.isDevice

export const check = (files: BackupFile[], job: Job): Promise<Found> =>
  withBooks(kindOf(files), async (database) => {
    if ((await openBooks(database)).newer) throw new Refused(phrase('app.newer'))
    const here = await readHead(database)
    const found = await prepareRestore(database, files, job)
    const inTheWay = kindOf(files) === 'real' && isOnlyBooksInTheWay(found)
    return { ...found, parting: inTheWay ? await partingFrom(database, here, files, job) : null }
  })

/** Once the screen has been left, or other files chosen, nothing of a backup stays on the tablet. */
export function abandon(found: Found | undefined): void {
  const staged = found?.staged
  if (staged) void withBooks(kindOf(found.files), (database) => abandonRestore(database, staged))
}
