import { seriesAfter } from '../../../kernel/papers/serials'
import { phrase, type Phrase } from '../../../messages/phrase'
import { checkBackups, type Checked } from '../../format/check'
import { requireFull } from '../../format/choose'
import type { Job } from '../../format/job'
import type { BackupFile } from '../../format/read'
import type { RawEntry } from '../../format/row'
import { notCoveredBy } from '../../format/signer'
import type { Verdict } from '../../format/verdict'
import type { Head } from '../head'

export interface Restorable extends Checked {
  /** Why these files cannot be restored here. */
  obstacle: Phrase | null
  /** This is the retired tablet that made them. */
  revived: boolean
  /** This tablet holds the earlier part of these books, and so has PINs of its own. */
  overBooks: boolean
}

function obstacleTo({ position }: Head, { verdict, summary }: Checked, continues: boolean): Phrase | null {
  const { entries, setup } = position
  if (!verdict.authentic) return phrase('restore.notWhole')
  if (summary.isDevice) return phrase('restore.device')
  const isWorking = position.custody.retiredAt === null
  if (continues && isWorking && entries === verdict.header.last) return phrase('restore.nothingNew')
  if (entries === 0 || continues) return null
  return entries > verdict.header.last
    ? phrase('restore.newerHere', { station: setup.name, entries, last: verdict.header.last })
    : phrase('restore.otherHere', { station: setup.name })
}

/** A journal that is already here must be wholly within the backup, or be set aside, so that no entry is lost. */
export async function checkForRestore(
  here: Head,
  files: BackupFile[],
  job: Job = {},
  take: (rows: RawEntry[]) => unknown = () => undefined,
): Promise<Restorable> {
  requireFull(files)
  const { entries } = here.position
  let continues = false
  const checked = await checkBackups(files, job, (rows) => {
    continues ||= rows.some(({ number, hash }) => number === entries && hash === here.hash)
    return take(rows.filter(({ number }) => number > entries))
  })
  // A retired tablet that takes its own backup back skips the series that its successor will have taken.
  const { series } = checked.summary
  const revived = here.position.custody.retiredAt !== null && entries === checked.verdict.header.last
  const summary = { ...checked.summary, series: revived ? seriesAfter(series) : series }
  return {
    ...checked,
    summary,
    revived,
    overBooks: entries > 0,
    obstacle: obstacleTo(here, checked, continues),
  }
}

/** What the keys that the restorer has given leave in the way. */
export function obstacleOfSigner({ keyInDoubt, signers }: Verdict, keys: readonly string[]): Phrase | null {
  if (keys.length === 0) return keyInDoubt ? phrase('restore.keyNeeded') : null
  return notCoveredBy(keys, signers).length > 0 ? phrase('backup.mismatch') : null
}
