// Each works the built app through its screens, and returns milliseconds.
import type { BrowserContext, Page } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Head } from '../../src/journal/dexie/head'
import { writeDay } from '../../src/station/time'
import { more } from '../e2e/support/steps'
import { table } from '../e2e/support/storage'
import * as board from './board'
import type { Slowed } from './rig'

const REAL = { database: 'station-desk' }

async function timed(work: () => Promise<unknown>) {
  const began = performance.now()
  await work()
  return performance.now() - began
}

/** From choosing the file until the board works, not counting the time in which the form is filled. */
export async function restore({ page, tablet }: Pick<Slowed, 'page' | 'tablet'>, file: string) {
  await tablet.tap('Restore from a backup')
  const checking = await timed(async () => {
    await tablet.open(file)
    await page.locator('form').waitFor()
  })
  await tablet.choose('A. Example')
  for (const label of ['New PIN', 'New PIN again'])
    await page.getByLabel(label, { exact: true }).fill(board.PIN)
  const takingUp = await timed(async () => {
    await tablet.tap('Restore')
    await page.locator(board.BOARD).first().waitFor()
  })
  return checking + takingUp
}

export async function bareRestore({ page }: Slowed, file: string) {
  await page.locator('input').setInputFiles(file)
  return page.evaluate(() => floor.restore())
}

export const headOf = async (page: Page) => (await table<Head>(page, 'position', [], REAL))[0]
export const putHead = (page: Page, head: object) => table(page, 'position', [head], REAL)

const SAMPLED_MS = 15_000

/** The books after a restore: the pace at which they are written while slowed, and the time for the rest at full speed. */
export async function booksWritten({ page, slowBy }: Slowed, sampled: boolean) {
  const left = async () => (await headOf(page))?.rewriting?.next ?? 0
  const until = async (deadline: number) => {
    while (performance.now() < deadline && (await left()) > 0) await sleep(1000)
  }
  const atFirst = await left()
  const slowedMs = await timed(() => until(sampled ? performance.now() + SAMPLED_MS : 0))
  const restEntries = await left()
  await slowBy(1)
  const restAtFullSpeedMs = await timed(() => until(Infinity))
  return {
    slowedEntriesPerSecond: ((atFirst - restEntries) * 1000) / slowedMs,
    restEntries,
    restAtFullSpeedMs,
  }
}

/** What the tab keeps of who is signed in, just after a touch. */
export async function sessionOf({ page }: Slowed) {
  await page.keyboard.press('Shift')
  return page.evaluate((): object => Object.fromEntries(Object.entries(sessionStorage)))
}

export async function heapBytes({ session }: Slowed) {
  await session.send('HeapProfiler.collectGarbage')
  return (await session.send('Runtime.getHeapUsage')).usedSize
}

/** From the finger lifting to the paint that shows the result. */
async function tapToPaint({ page, tablet }: Slowed, { name, within, shows, text }: board.Tap) {
  const watch = await page.evaluateHandle(
    ([shows, text]) => ({
      ms: new Promise<number>((resolve) =>
        addEventListener(
          'pointerup',
          ({ timeStamp }) => void painted(shows, text).then((at) => resolve(at - timeStamp)),
          { once: true },
        ),
      ),
    }),
    [shows, text] as const,
  )
  await tablet.tap(name, within)
  return watch.evaluate(({ ms }) => ms)
}

/** From each key going down to the paint after its character. */
async function keysToPaint({ page, tablet }: Slowed, label: string, text: string) {
  await tablet.field(label).fill('')
  const times = []
  for (const key of text) {
    const watch = await page.evaluateHandle(() => {
      const events = ['keydown', 'input'].map(
        (type) =>
          new Promise<Event>((resolve) => addEventListener(type, resolve, { once: true, capture: true })),
      )
      return {
        ms: Promise.all(events).then(async ([key]) => (await painted('body')) - (key?.timeStamp ?? NaN)),
      }
    })
    await page.keyboard.press(key)
    times.push(await watch.evaluate(({ ms }) => ms))
  }
  return times
}

export async function roundTrip(slow: Slowed) {
  const ms = { tap: [] as number[], recordingTap: [] as number[], keystroke: [] as number[] }
  await board.roundTrip(slow.tablet, {
    async tap(tap) {
      const time = await tapToPaint(slow, tap)
      ms.tap.push(time)
      if (tap.records) ms.recordingTap.push(time)
    },
    type: async (label, text) => void ms.keystroke.push(...(await keysToPaint(slow, label, text))),
  })
  return ms
}

export async function bareTap(slow: Slowed, text: string) {
  await slow.page.evaluate((text) => floor.prepareTap(text), text)
  return tapToPaint(slow, { name: 'Append', shows: 'li' })
}

/** The desk times each command itself. */
export const commits = (page: Page) =>
  page.evaluate(() => performance.getEntriesByName('command').map(({ duration }) => duration))

/** The texts of the latest entries, for the bare append to store too. */
export async function lastTexts(page: Page, count: number) {
  const rows = await table<{ text: string }>(page, 'entries', [], { ...REAL, last: count })
  return rows.map(({ text }) => text)
}

export async function openRegisters({ page }: Slowed, days: string[]) {
  const times = []
  for (const day of days) {
    times.push(
      await page.evaluate(
        async ([day, written]) => {
          location.hash = '/more'
          await painted('h1', 'More')
          const began = performance.now()
          location.hash = `/register/all/${day}`
          return (await painted('section:last-of-type .running-head', written)) - began
        },
        [day, writeDay(day)] as const,
      ),
    )
  }
  return times
}

export async function findEngines({ page, tablet }: Slowed, engines: string[]) {
  await more(tablet, 'Search and inspect')
  const times = []
  for (const engine of engines) {
    const watch = await page.evaluateHandle(
      (engine) => ({
        ms: new Promise<number>((resolve) =>
          addEventListener(
            'input',
            ({ timeStamp }) => void painted('tbody', engine).then((at) => resolve(at - timeStamp)),
            { once: true },
          ),
        ),
      }),
      engine,
    )
    await tablet.type({ 'Look for': engine })
    times.push(await watch.evaluate(({ ms }) => ms))
  }
  return times
}

export async function verify(slow: Slowed) {
  await more(slow.tablet, 'Verify')
  return tapToPaint(slow, { name: 'Verify the journal', shows: '.verdict.free' })
}

/** Also the most that the page's heap, and all the browser's processes together, held meanwhile. */
export async function backUp({ page, session, tablet }: Slowed, context: BrowserContext) {
  await more(tablet, 'Backup')
  const processes =
    (await (await context.browser()?.newBrowserCDPSession())?.send('SystemInfo.getProcessInfo'))
      ?.processInfo ?? []
  const resident = () =>
    execFileSync('ps', ['-o', 'rss=', '-p', processes.map(({ id }) => id).join()], { encoding: 'utf8' })
      .split('\n')
      .reduce((sum, kilobytes) => sum + Number(kilobytes) * 1024, 0)
  const [heaps, residents] = [[0], [resident()]]
  const sampling = setInterval(() => {
    residents.push(resident())
    void session.send('Runtime.getHeapUsage').then(
      ({ usedSize }) => heaps.push(usedSize),
      () => undefined,
    )
  }, 500)
  const ms = await timed(() => Promise.all([page.waitForEvent('download'), tablet.tap('Make a full backup')]))
  clearInterval(sampling)
  return {
    ms,
    peakHeapBytes: Math.max(...heaps),
    residentBeforeBytes: residents[0] ?? 0,
    peakResidentBytes: Math.max(...residents),
  }
}

/** The first dispatch from an entry on. */
function dispatchFrom(page: Page, entry: number) {
  return page.evaluate(async (entry) => {
    const database = await new Promise<IDBDatabase>((resolve) =>
      indexedDB
        .open('station-desk')
        .addEventListener('success', ({ target }) => resolve((target as IDBOpenDBRequest).result)),
    )
    const request = database
      .transaction('entries')
      .objectStore('entries')
      .getAll(IDBKeyRange.lowerBound(entry), 40)
    await new Promise((resolve) => request.addEventListener('success', resolve))
    database.close()
    return (request.result as { number: number; text: string }[]).find(({ text }) =>
      text.includes('"dispatch":{'),
    )?.number
  }, entry)
}

/** Corrects the train of a trip near each entry, with a note before each as the ordinary entry to compare with. */
export async function putRight({ page, tablet }: Slowed, entries: number[]) {
  const ms = { opening: [] as number[], correction: [] as number[], note: [] as number[] }
  const show = (path: string, selector: string) =>
    page.evaluate(
      async ([path, selector]) => {
        const began = performance.now()
        location.hash = path
        return (await painted(selector)) - began
      },
      [path, selector] as const,
    )
  const lastCommit = async () => (await commits(page)).at(-1) ?? NaN
  for (const near of entries) {
    await show('/diary/note', 'textarea')
    await page.locator('textarea').fill('Nothing to report')
    await tablet.go('Record')
    ms.note.push(await lastCommit())

    ms.opening.push(
      await show(`/put-right/${await dispatchFrom(page, near)}/correct/train`, '.put-right form'),
    )
    await tablet.type({ 'Correct value': `Corrected ${Date.now() % 1e6}` })
    await tablet.choose('Mistyped')
    await tablet.tap('Correct it')
    await page.locator('form').waitFor({ state: 'hidden' })
    ms.correction.push(await lastCommit())
  }
  return ms
}
