// Shared by the page and the service worker.

/** A file that the app needs offline, and that its host would not give. */
export interface HostFault {
  file: string
  /** Such as `404`, or the type that came in its place. */
  answer: string
}

export const HOST_FAULTS = 'host-faults'

/** Some hosts answer for any missing file with a page. Kept in its place, that would break the app offline. */
export function faultIn(url: string, { ok, status, headers }: Response): HostFault | null {
  const { pathname } = new URL(url)
  const isPage = headers.get('content-type')?.startsWith('text/html') && !pathname.endsWith('.html')
  return ok && !isPage ? null : { file: pathname, answer: ok ? 'text/html' : String(status) }
}
