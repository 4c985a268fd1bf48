// Stand-ins for Chrome on Android, after its documents and its source. Each runs in the page.

export interface ShareSheet {
  /** What the next share comes to, if Chrome lets it get as far as the sheet. */
  next: 'chosen' | 'cancelled' | 'failed'
  received: File[]
}

/** `swell` makes every file seem so many times larger, so that a small journal meets the limit. */
export function giveShareSheet(swell: number): ShareSheet {
  const sheet: ShareSheet = { next: 'chosen', received: [] }
  Object.defineProperty(File.prototype, 'size', {
    get(this: File) {
      return Reflect.get<Blob, 'size'>(Blob.prototype, 'size', this) * swell
    },
  })
  let tappedAt = -Infinity
  addEventListener('pointerup', () => (tappedAt = Date.now()), true)

  function share({ files = [] }: ShareData) {
    const refuse = (message: string, name = 'NotAllowedError') =>
      Promise.reject(new DOMException(message, name))
    const isFresh = Date.now() - tappedAt < 5000
    tappedAt = -Infinity
    if (!isFresh) return refuse('Must be handling a user gesture to perform a share request.')
    const bytes = files.reduce((sum, { size }) => sum + size, 0)
    const permitted = files.every(
      ({ name, type }) => /\.(txt|csv|png|pdf)$/.test(name) && /^(text|image)\/|pdf/.test(type),
    )
    if (files.length > 10 || bytes > 50 * 1024 * 1024 || !permitted) return refuse('Permission denied')
    if (sheet.next !== 'chosen')
      return refuse(sheet.next === 'failed' ? 'Share failed' : 'Share canceled', 'AbortError')
    return Promise.resolve(void sheet.received.push(...files))
  }
  // `canShare` looks at neither size nor kind.
  Object.assign(navigator, { canShare: () => true, share })
  return sheet
}

/** Opening a file empties it, and each write lands in it at once. While `killing`, a write stops half way for ever. */
export function giveFolder() {
  const card = { killing: false, killed: false }
  const { prototype } = FileSystemFileHandle
  const atomic = Reflect.get(prototype, 'createWritable')
  prototype.createWritable = async function () {
    const land = async (data: Blob) => {
      const stream = await atomic.call(this)
      await stream.write(data)
      await stream.close()
    }
    await land(new Blob())
    const write = async (data: Blob) => {
      await land(new Blob([await this.getFile(), card.killing ? data.slice(0, data.size * 0.8) : data]))
      if (card.killing) await new Promise(() => (card.killed = true))
    }
    const done = () => Promise.resolve()
    return Object.assign(new WritableStream(), {
      write,
      close: done,
      abort: done,
      seek: done,
      truncate: done,
    })
  }
  // A test cannot work the system's picker, so it gives the browser's private folder.
  Object.assign(window, { showDirectoryPicker: () => navigator.storage.getDirectory() })
  return card
}

/** Chrome never prompts. It grants persistence when it is asked after the app has been installed, and not before. */
export function giveStorage() {
  const app = { installed: false, granted: false }
  Object.assign(navigator.storage, {
    persisted: () => Promise.resolve(app.granted),
    persist: () => Promise.resolve((app.granted ||= app.installed)),
  })
  return app
}
