const FILE_LIVES_MS = 10 * 60_000

/** Chrome shares no more than this at once. */
export const SHARE_LIMIT_BYTES = 50 * 1024 * 1024

/** Where a file went, and under what name. `shared` means that an app was chosen: no browser says what that app did. */
export interface Gone {
  where: 'shared' | 'downloads'
  name: string
  /** Why it was not shared, if that was tried. */
  cause?: string
}

export type NotGone =
  { where: 'nowhere'; cancelled: true } | { where: 'nowhere'; cancelled: false; cause: string }

export function download(file: File): Gone {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), FILE_LIVES_MS)
  return { where: 'downloads', name: file.name }
}

/** Chrome shares only a few kinds of file, and `canShare` does not say which. Any other goes as text. */
const SHARED_AS_IT_IS = /\.(txt|png)$/

const shareable = (file: File): File =>
  SHARED_AS_IT_IS.test(file.name) ? file : new File([file], `${file.name}.txt`, { type: 'text/plain' })

export const hasShareSheet = (): boolean =>
  'canShare' in navigator && navigator.canShare({ files: [shareable(new File(['-'], 'any'))] })

/** Call it straight from a tap: Chrome refuses about five seconds after one. */
export async function share(file: File): Promise<Gone | NotGone> {
  const shared = shareable(file)
  try {
    await navigator.share({ files: [shared] })
    return { where: 'shared', name: shared.name }
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error))
    // Chrome gives an AbortError for its own failures too, and only the words differ: "Share failed", "Internal error".
    return name === 'AbortError' && !/fail|error/i.test(message)
      ? { where: 'nowhere', cancelled: true }
      : { where: 'nowhere', cancelled: false, cause: message || name }
  }
}

/** Straight from a tap: through the share sheet, or to Downloads if there is none or it fails. Null if the user backs out. */
export async function shareOrDownload(file: File): Promise<Gone | null> {
  if (!hasShareSheet()) return download(file)
  const outcome = await share(file)
  if (outcome.where !== 'nowhere') return outcome
  return outcome.cancelled ? null : { ...download(file), cause: outcome.cause }
}
