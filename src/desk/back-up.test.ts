import { describe, expect, it, vi } from 'vitest'
import { backupOf, booksOf, fileOf, findingsIn } from '../../tests/support/backups'
import { StoredStation } from '../../tests/support/stored'
import { COAL } from '../../tests/support/yard'
import { latestOf, onlyInDownloads, readLogs } from '../journal/dexie/backup/log'
import { noteCopiedOff, noteSending } from '../journal/dexie/backup/note'
import { siftFiles } from '../journal/format/choose'
import { DAY_MS, MINUTE_MS } from '../station/time'
import { afterNext, ANY_SIZE, fullToFollow, makeBackup, makeTheRest, type Ready } from './back-up'
import { backUpToFolder, type Folder } from './back-up-to-folder'

async function worked(station: StoredStation) {
  await station.give({ type: 'writeNote', text: 'Points checked' })
  station.now += MINUTE_MS
  return booksOf(station)
}

async function sendNext({ database }: StoredStation, ready: Ready, where: Ready['where']) {
  const next = afterNext(ready, { name: ready.files[0]?.name ?? '', where })
  await noteSending(database, next)
  return next
}

describe('a backup by hand', () => {
  const IN_PARTS = { ...ANY_SIZE, entries: 2 }

  it('counts only when its last part has gone, and goes on later with the very same parts', async () => {
    const station = await StoredStation.open([COAL])
    const made = await makeBackup(await worked(station), null, IN_PARTS)
    await sendNext(station, made, 'shared')
    expect(await readLogs(station.database)).toMatchObject({ sent: null, unfinished: { sent: 1, of: 3 } })

    let rest = (await makeTheRest(await worked(station))) ?? expect.unreachable()
    expect(await findingsIn(...made.files.slice(0, 1), ...rest.files)).toEqual([])
    while (rest.files.length > 0) rest = await sendNext(station, rest, 'shared')
    const logs = await readLogs(station.database)
    expect(logs).toMatchObject({ unfinished: null, sent: { full: { last: 5, name: made.files[0]?.name } } })
    expect(await makeTheRest(await booksOf(station))).toBeNull()
  })

  it('has not left if any part went only to Downloads, until someone says that it was copied off', async () => {
    const station = await StoredStation.open([COAL])
    let ready = await makeBackup(await worked(station), null, IN_PARTS)
    for (const where of ['shared', 'downloads', 'shared'] as const)
      ready = await sendNext(station, ready, where)
    const logs = await readLogs(station.database)
    expect([latestOf(logs), fullToFollow(logs, true, station.now)]).toEqual([null, null])
    expect(onlyInDownloads(logs)?.latest.name).toContain('part-2-of-3')

    await noteCopiedOff(station.database, onlyInDownloads(logs) ?? expect.unreachable())
    const after = await readLogs(station.database)
    expect([latestOf(after)?.where, onlyInDownloads(after)]).toEqual(['copied', null])
  })

  it('does not trust an earlier version’s log whose full backup fell into Downloads', async () => {
    const { database, now } = await StoredStation.open([COAL])
    const made = (name: string) => ({ name, at: now, last: 3, hash: '' })
    await database.backups.put({ id: 'sent', full: made('full.jsonl'), latest: made('after-3.jsonl.txt') })
    const logs = await readLogs(database)
    expect([latestOf(logs), onlyInDownloads(logs)?.full.name]).toEqual([null, 'full.jsonl'])
    await database.backups.put({
      id: 'sent',
      full: made('full.jsonl.txt'),
      latest: made('after-3.jsonl.txt'),
    })
    expect(latestOf(await readLogs(database))?.where).toBe('shared')
  })

  it('stops when it is cancelled, and notes nothing', async () => {
    const station = await StoredStation.open([COAL])
    const job = { signal: AbortSignal.abort() }
    await expect(makeBackup(await worked(station), null, IN_PARTS, job)).rejects.toThrow('aborted')
    expect(await readLogs(station.database)).toMatchObject({ sent: null, unfinished: null })
    expect(await findingsIn(await backupOf(station))).toEqual([])
  })
})

/** As on Android: opening a file empties it, and each write lands in it at once. */
class Card implements Folder {
  readonly files = new Map<string, Blob>()
  fault: 'killed' | 'garbled' | null = null
  onKilled = (): void => undefined

  getFileHandle(name: string, options?: { create: boolean }) {
    if (!this.files.has(name) && !options?.create)
      return Promise.reject(new DOMException(name, 'NotFoundError'))
    const write = (data: Blob): Promise<void> => {
      const half = data.slice(0, Math.floor(data.size / 2))
      const rest = this.fault === 'garbled' ? new Uint8Array(data.size - half.size) : ''
      this.files.set(name, this.fault ? new Blob([half, rest]) : data)
      return this.fault === 'killed' ? new Promise(() => this.onKilled()) : Promise.resolve()
    }
    const done = () => Promise.resolve()
    return Promise.resolve({
      getFile: () => Promise.resolve(this.files.get(name) ?? new Blob()),
      createWritable: () => {
        this.files.set(name, new Blob())
        return Promise.resolve({ write, close: done, abort: done })
      },
    })
  }

  removeEntry(name: string) {
    this.files.delete(name)
    return Promise.resolve()
  }

  get all() {
    return [...this.files].map(([name, blob]) => fileOf(blob, name))
  }
}

describe('the folder', () => {
  async function written(times: number) {
    const [station, card] = [await StoredStation.open([COAL]), new Card()]
    for (let count = 0; count < times; count++) await backUpToFolder(await worked(station), card)
    return { station, card }
  }

  it('keeps one handover backup a day, even if the clock gives a name twice', async () => {
    const { station, card } = await written(4)
    expect(card.files.size).toBe(2)
    await backUpToFolder(await booksOf(station), card)
    expect([...card.files.keys()].at(-1)).toMatch(/after-5-2\.jsonl$/)
    station.now += DAY_MS
    await backUpToFolder(await worked(station), card)
    expect(card.files.size).toBe(3)
    expect(await findingsIn(...card.all)).toEqual([])
  })

  it('still has the day’s good file after a kill, and clears the leftover at the next write', async () => {
    const { station, card } = await written(2)
    const [before, books] = [card.all.map(({ name }) => name), await worked(station)]
    card.fault = 'killed'
    await new Promise<void>((resolve) => {
      card.onKilled = resolve
      void backUpToFolder(books, card)
    })
    const { files, leftOut } = await siftFiles(card.all)
    expect([files.map(({ source }) => source.name), leftOut.length]).toEqual([before, 1])
    expect(latestOf(await readLogs(station.database))).toMatchObject({ where: 'folder', last: 6 })

    card.fault = null
    await backUpToFolder(await worked(station), card)
    expect([card.files.size, await findingsIn(...card.all)]).toEqual([2, []])
  })

  it('does not count a file that reads back wrong, nor clear the one before it', async () => {
    const { station, card } = await written(2)
    const [before, logs] = [[...card.files.keys()], await readLogs(station.database)]
    card.fault = 'garbled'
    await expect(backUpToFolder(await worked(station), card)).rejects.toHaveProperty(
      'name',
      'NotReadableError',
    )
    expect([[...card.files.keys()], await readLogs(station.database)]).toEqual([before, logs])
  })

  it('gets one good file, and no pile of them, while the tablet has no room to note it', async () => {
    const { station, card } = await written(1)
    const books = await worked(station)
    vi.spyOn(station.database.backups, 'put').mockRejectedValue(new DOMException('', 'QuotaExceededError'))
    for (let tries = 0; tries < 3; tries++, station.now += MINUTE_MS)
      await expect(backUpToFolder(books, card)).rejects.toThrow()
    expect([card.files.size, await findingsIn(...card.all)]).toEqual([2, []])
  })

  it('is given a new full backup when its own has been cut', async () => {
    const { station, card } = await written(1)
    for (const [name, blob] of card.files) card.files.set(name, blob.slice(0, 900))
    await backUpToFolder(await worked(station), card)
    expect(await findingsIn(...card.all.slice(1))).toEqual([])
    expect(card.all[1]?.name).toMatch(/-full\.jsonl$/)
  })
})
