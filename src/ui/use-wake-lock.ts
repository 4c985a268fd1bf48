import { useEffect } from 'react'

/** Keeps the screen on. The browser lets go whenever the app is hidden, so it is asked again on each return. */
export function useWakeLock(wanted: boolean): void {
  useEffect(() => {
    if (!wanted || !('wakeLock' in navigator)) return undefined
    let held: Promise<WakeLockSentinel | null> = Promise.resolve(null)
    // A battery saver may refuse. The screen then sleeps as usual.
    const ask = (): void =>
      void (document.hidden || (held = navigator.wakeLock.request('screen').catch(() => null)))
    ask()
    document.addEventListener('visibilitychange', ask)
    return () => {
      document.removeEventListener('visibilitychange', ask)
      void held.then((lock) => lock?.release())
    }
  }, [wanted])
}
