import { afterEach, expect, it, vi } from 'vitest'
import { shareOrDownload } from './hand-over'

const picture = new File(['-'], 'form.png', { type: 'image/png' })

function browserThat(fails?: DOMException) {
  const [shared, downloaded]: [string[], string[]] = [[], []]
  const share = ({ files = [] }: ShareData) => {
    if (fails) return Promise.reject(fails)
    return Promise.resolve(void shared.push(...files.map(({ name, type }) => `${name} ${type}`)))
  }
  const link = { download: '', click: () => downloaded.push(link.download) }
  vi.stubGlobal('navigator', { canShare: () => true, share })
  vi.stubGlobal('document', { createElement: () => link })
  vi.useFakeTimers()
  return { shared, downloaded }
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

it('shares a picture as a picture, and what Chrome would refuse as text', async () => {
  const { shared } = browserThat()
  expect(await shareOrDownload(picture)).toEqual({ where: 'shared', name: 'form.png' })
  expect(await shareOrDownload(new File(['-'], 'full.jsonl.gz', { type: 'application/gzip' }))).toEqual({
    where: 'shared',
    name: 'full.jsonl.gz.txt',
  })
  expect(shared).toEqual(['form.png image/png', 'full.jsonl.gz.txt text/plain'])
})

it.each(['Share canceled', 'Abort due to cancellation of share.'])(
  'takes “%s” for a cancel',
  async (message) => {
    const { downloaded } = browserThat(new DOMException(message, 'AbortError'))
    expect([await shareOrDownload(picture), downloaded]).toEqual([null, []])
  },
)

it.each([
  ['Share failed', 'AbortError'],
  ['Permission denied', 'NotAllowedError'],
])('takes “%s” for a failure, and says that the file went to Downloads', async (cause, name) => {
  const { downloaded } = browserThat(new DOMException(cause, name))
  expect(await shareOrDownload(picture)).toEqual({ where: 'downloads', name: 'form.png', cause })
  expect(downloaded).toEqual(['form.png'])
})
