import { useLiveQuery } from 'dexie-react-hooks'
import { createContext, use, type ReactNode } from 'react'
import { readFolder, readLogs, readMembershipRow, type Logs } from '../../journal/dexie/backup/log'
import { useStation } from '../shared/station'
import { useFolderWatch, type FolderWatch } from './use-folder-watch'
import { usePersistence } from './use-persistence'

export interface Backups extends FolderWatch {
  logs: Logs
  folder: FileSystemDirectoryHandle | null
  /** Undefined unless the books are copied to the division's server. `useMembership` reads it. */
  membershipRow: unknown
  /** Whether the browser has promised to keep the books. Null until it answers. */
  persistent: boolean | null
}

const BackupsContext = createContext<Backups | undefined>(undefined)

/** Undefined until the logs have been read. */
export const useBackups = (): Backups | undefined => use(BackupsContext)

/** Around every screen, so that the folder is written to wherever the SM is. */
export function KeepingBackups({ children }: { children: ReactNode }): ReactNode {
  const { kind, readOnly, desk } = useStation()
  const { database } = desk
  const [logs, folder = null, row] =
    useLiveQuery(
      () => Promise.all([readLogs(database), readFolder(database), readMembershipRow(database)]),
      [database],
    ) ?? []
  const membershipRow = kind === 'real' && readOnly !== 'newer' ? row : undefined
  const persistent = usePersistence()
  const watch = useFolderWatch(folder, logs?.folder ?? null)
  return (
    <BackupsContext value={logs && { logs, folder, membershipRow, persistent, ...watch }}>
      {children}
    </BackupsContext>
  )
}
