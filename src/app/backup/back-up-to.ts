import type { BackedUp } from '../../desk/back-up'
import type { Job } from '../../journal/format/job'
import type { Station } from '../shared/station'

/** The code that writes a backup is loaded when it is first needed. */
export async function backUpTo(
  station: Station,
  folder: FileSystemDirectoryHandle | null,
  wanted: 'full' | 'as-due',
  job?: Job,
): Promise<BackedUp | null> {
  const [{ backUp }, outlets] = await Promise.all([import('../../desk/back-up'), import('./outlets')])
  return backUp(station, folder ? outlets.intoFolder(folder) : outlets.SHARE_OR_DOWNLOAD, wanted, job)
}
