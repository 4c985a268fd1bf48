import { useEffect, useState } from 'react'
import { registerSW } from 'virtual:pwa-register'
import { afterTheBoard } from '../ui/later'

const LOOK_EVERY_MS = 60 * 60_000

export interface Installation {
  readyOffline: boolean
  /** Set while a new version is waiting. */
  update: (() => void) | null
}

export function useInstallation(): Installation {
  const [readyOffline, setReadyOffline] = useState(false)
  const [update, setUpdate] = useState<Installation['update']>(null)
  useEffect(() => {
    // A worker becomes active only once it has cached every file.
    if ('serviceWorker' in navigator) void navigator.serviceWorker.ready.then(() => setReadyOffline(true))
    afterTheBoard(() => {
      const takeUp = registerSW({
        onNeedRefresh: () => setUpdate(() => () => void takeUp()),
        // A tablet stays open for weeks, and a browser looks for a new version only when a page loads.
        onRegisteredSW: (_, registration) =>
          setInterval(() => void registration?.update().catch(() => undefined), LOOK_EVERY_MS),
      })
    })
  }, [])
  return { readyOffline, update }
}
