import { useEffect } from 'react'
import { officeCopyId } from '../open'
import { displaceOfficeCopy } from '../stage'

/** A browser has one inspection. If another tab takes it, this one must not go on under the old station's name and time. */
export function useDisplacement(isOfficeCopy: boolean): void {
  useEffect(() => {
    if (!isOfficeCopy) return
    const own = officeCopyId.read()
    const watching = new AbortController()
    function look(): void {
      if (officeCopyId.read() !== own) displaceOfficeCopy()
    }
    // The second is for a page that the browser kept while the office's own were shown.
    for (const type of ['storage', 'pageshow']) addEventListener(type, look, { signal: watching.signal })
    return () => watching.abort()
  }, [isOfficeCopy])
}
