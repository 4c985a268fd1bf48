import { useEffect, useState } from 'react'
import { isPractice } from '../../journal/dexie/database'
import { useStation } from '../shared/station'

/**
 * Whether the browser has promised not to clear the books to make room. Null until it answers. Chrome decides only when it
 * is asked, and agrees once the app is installed. So it is asked again then, on each return to the app, and at each handover.
 */
export function usePersistence(): boolean | null {
  const { kind, position } = useStation()
  const { firstEntry } = position.duty
  const [persistent, setPersistent] = useState<boolean | null>(null)
  useEffect(() => {
    if (!('storage' in navigator)) return undefined
    async function ask(): Promise<void> {
      if (document.hidden) return
      const already = await navigator.storage.persisted()
      setPersistent(already)
      if (!already && kind !== 'inspection' && !isPractice(kind))
        setPersistent(await navigator.storage.persist())
    }
    const onChance = (): void => void ask().catch(() => undefined)
    const listening = new AbortController()
    window.addEventListener('appinstalled', onChance, listening)
    document.addEventListener('visibilitychange', onChance, listening)
    onChance()
    return () => listening.abort()
  }, [kind, firstEntry])
  return persistent
}
