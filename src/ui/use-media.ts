import { useMemo, useSyncExternalStore } from 'react'

/** A query in rem follows the user's text size too, and measures nothing. */
export function useMedia(query: string): boolean {
  const [subscribe, matches] = useMemo(() => {
    const list = matchMedia(query)
    const follow = (notify: () => void): (() => void) => {
      list.addEventListener('change', notify)
      return () => list.removeEventListener('change', notify)
    }
    return [follow, () => list.matches] as const
  }, [query])
  return useSyncExternalStore(subscribe, matches)
}
