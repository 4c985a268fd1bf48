import { useLiveQuery } from 'dexie-react-hooks'
import { useEffect, useEffectEvent, useState } from 'react'
import type { BackedUp } from '../../desk/back-up'
import { readFolder, readLogs, type Logs } from '../../journal/backup/log'
import type { Job } from '../../journal/job'
import { causeOf } from '../../journal/refused'
import { MINUTE_MS } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { useStation, type Station } from '../app/station'

export const FOLDER_EVERY_MINUTES = 15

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

export interface Backups {
  logs: Logs
  folder: FileSystemDirectoryHandle | null
}

export function useBackups(): Backups | undefined {
  const { database } = useStation().desk
  return useLiveQuery(
    async () => ({ logs: await readLogs(database), folder: await readFolder(database) }),
    [database],
  )
}

export function usePersistence(): boolean | null {
  const [persistent, setPersistent] = useState<boolean | null>(null)
  useEffect(() => {
    if ('storage' in navigator) void navigator.storage.persisted().then(setPersistent)
  }, [])
  return persistent
}

/** The write in hand. It outlives the screen that began it. */
let writing: Promise<unknown> | null = null

export interface FolderWatch {
  /** Why the folder is not being written to. */
  fault: string | null
  /** Call it from a tap, so that the browser may ask for permission. */
  retry: () => void
}

/** Writes to the chosen folder at every handover, and between handovers when there is something new. */
export function useFolderWatch({ logs, folder }: Backups): FolderWatch {
  const station = useStation()
  const { entries, duty } = station.position
  const now = useNow()
  const [fault, setFault] = useState<string | null>(null)
  const latest = logs.folder?.latest
  const due =
    folder !== null &&
    (!latest ||
      latest.last < duty.firstEntry ||
      (latest.last < entries && Math.abs(now - latest.at) > FOLDER_EVERY_MINUTES * MINUTE_MS))

  async function write(ask: 'queryPermission' | 'requestPermission'): Promise<string | null> {
    try {
      if ((await folder?.[ask]({ mode: 'readwrite' })) !== 'granted') return 'NotAllowedError'
      await (writing ??= backUpTo(station, folder, 'as-due').finally(() => (writing = null)))
      return null
    } catch (error) {
      return causeOf(error)
    }
  }

  const onDue = useEffectEvent(() => void write('queryPermission').then(setFault))
  useEffect(() => {
    if (due) onDue()
  }, [due, now])
  return { fault: due ? fault : null, retry: () => void write('requestPermission').then(setFault) }
}
