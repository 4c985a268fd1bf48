import type { Outlet } from '../../desk/back-up'
import { fileNameOf } from '../../journal/format/backup'
import { handOver } from '../../ui/hand-over'

export const SHARE_OR_DOWNLOAD: Outlet = {
  destination: 'sent',
  holds: () => Promise.resolve(true),
  async keep(header, fill) {
    // Blobs are held outside the page's heap, and spill to disk when they are large.
    const parts: Blob[] = []
    await fill((bytes) => parts.push(new Blob([bytes])))
    return handOver(new File(parts, fileNameOf(header), { type: 'application/jsonl' }))
  },
}

export const intoFolder = (folder: FileSystemDirectoryHandle): Outlet => ({
  destination: 'folder',
  holds: (name) => folder.getFileHandle(name).then(Boolean, () => false),
  async keep(header, fill) {
    const name = fileNameOf(header, header.follows !== null)
    const handle = await folder.getFileHandle(name, { create: true })
    // The browser writes beside the file and swaps at the close, so a failure leaves the earlier one whole.
    const stream = await handle.createWritable()
    try {
      await fill((bytes) => stream.write(bytes))
      await stream.close()
      return name
    } catch (error) {
      await stream.abort().catch(() => undefined)
      if ((await handle.getFile()).size === 0) await folder.removeEntry(name)
      throw error
    }
  },
})
