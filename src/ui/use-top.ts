import { useLayoutEffect } from 'react'

/** Starts the page from its top whenever `shown` changes, before it is painted. */
export function useTopOn(shown: unknown): void {
  useLayoutEffect(() => {
    window.scrollTo(0, 0)
  }, [shown])
}
