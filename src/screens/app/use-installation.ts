import { useEffect, useState } from 'react'
import { useRegisterSW } from 'virtual:pwa-register/react'

const LOOK_EVERY_MS = 60 * 60_000

export interface Installation {
  readyOffline: boolean
  /** Set while a new version is waiting. */
  update: (() => void) | null
}

export function useInstallation(): Installation {
  const [readyOffline, setReadyOffline] = useState(false)
  const { needRefresh, updateServiceWorker } = useRegisterSW({
    // A tablet stays open for weeks, and a browser looks for a new version only when a page loads.
    onRegisteredSW: (_, registration) =>
      setInterval(() => void registration?.update().catch(() => undefined), LOOK_EVERY_MS),
  })
  useEffect(() => {
    // A worker becomes active only once it has cached every file.
    if ('serviceWorker' in navigator) void navigator.serviceWorker.ready.then(() => setReadyOffline(true))
  }, [])
  return { readyOffline, update: needRefresh[0] ? () => void updateServiceWorker() : null }
}
