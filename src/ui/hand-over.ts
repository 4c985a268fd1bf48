const FILE_LIVES_MS = 10 * 60_000

export function download(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), FILE_LIVES_MS)
}

/** Through the share sheet where there is one, and otherwise as a download. Null if the user backs out; else the name used. */
export async function handOver(file: File): Promise<string | null> {
  // Android shares only a few kinds of file, plain text among them.
  const shared = file.name.endsWith('.txt')
    ? file
    : new File([file], `${file.name}.txt`, { type: 'text/plain' })
  if ('canShare' in navigator && navigator.canShare({ files: [shared] })) {
    const fault: unknown = await navigator.share({ files: [shared] }).catch((error: unknown) => error)
    if (!(fault instanceof Error)) return shared.name
    if (fault.name === 'AbortError') return null
  }
  download(file)
  return file.name
}
