import { useEffect, useEffectEvent, useState } from 'react'
import type { Logs } from '../../journal/dexie/backup/log'
import { causeOf } from '../../journal/format/refused'
import { MINUTE_MS } from '../../station/time'
import { useNow } from '../../ui/use-now'
import { useStation, type Station } from '../shared/station'

export const FOLDER_EVERY_MINUTES = 15

/** The write in hand, so that two never overlap. */
let writing: Promise<unknown> | null = null

/** The code is loaded when it is first needed. The lock keeps one tab from clearing away what another is writing. */
async function backUpTo(station: Station, folder: FileSystemDirectoryHandle): Promise<void> {
  const { backUpToFolder } = await import('../../desk/back-up-to-folder')
  await navigator.locks.request('station-desk-folder', () => backUpToFolder(station, folder))
}

export interface FolderWatch {
  /** Why the folder is not being written to. */
  fault: string | null
  /** Call it from a tap, so that the browser may ask for permission. */
  retry: () => void
}

/** Writes to the chosen folder at every handover, and between handovers when there is something new. */
export function useFolderWatch(folder: FileSystemDirectoryHandle | null, log: Logs['folder']): FolderWatch {
  const station = useStation()
  const { entries, duty } = station.position
  const now = useNow()
  const [fault, setFault] = useState<string | null>(null)
  const latest = log?.latest
  const due =
    folder !== null &&
    station.readOnly === null &&
    (!latest ||
      latest.last < duty.firstEntry ||
      (latest.last < entries && Math.abs(now - latest.at) > FOLDER_EVERY_MINUTES * MINUTE_MS))

  async function write(ask: 'queryPermission' | 'requestPermission'): Promise<string | null> {
    try {
      if (!folder || (await folder[ask]({ mode: 'readwrite' })) !== 'granted') return 'NotAllowedError'
      await (writing ??= backUpTo(station, folder).finally(() => (writing = null)))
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
