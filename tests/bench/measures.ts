// Each works the built app through its screens, and returns milliseconds.
import type { BrowserContext, Page } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { PRACTICE_SETUP } from '../../src/practice/station'
import { writeDay } from '../../src/station/time'
import { fillDispatch, more, nextPn } from '../e2e/support/steps'
import { table } from '../e2e/support/storage'
import type { Slowed } from './rig'

const PIN = '2468'
const ENGINE = '70211'

async function timed(work: () => Promise<unknown>) {
  const began = performance.now()
  await work()
  return performance.now() - began
}

/** Not counting the time in which the form is filled. Afterwards the positions are confirmed, to leave a working board. */
export async function restore({ page, tablet }: Slowed, file: string) {
  await tablet.tap('Restore from a backup')
  const verifying = await timed(async () => {
    await tablet.open(file)
    await page.locator('form').waitFor()
  })
  await tablet.choose('A. Example')
  for (const label of ['New PIN', 'New PIN again']) await page.getByLabel(label, { exact: true }).fill(PIN)
  const restoring = await timed(async () => {
    await tablet.tap('Restore')
    await page.locator('.line-card').first().waitFor()
  })
  for (const { id } of PRACTICE_SETUP.sections) {
    await page.locator(`a[href="#/position/${id}"]`).click()
    await page.getByRole('checkbox').check()
    if (await page.getByRole('radio').count()) await page.getByRole('radio').first().check()
    await tablet.go(/clear$/)
  }
  return verifying + restoring
}

export async function signIn({ tablet }: Slowed) {
  await tablet.go('Sign in')
  await tablet.type({ PIN })
  await tablet.go('Sign in', tablet.main)
}

export async function heapBytes({ session }: Slowed) {
  await session.send('HeapProfiler.collectGarbage')
  return (await session.send('Runtime.getHeapUsage')).usedSize
}

/** From the finger lifting to the paint that shows the result. */
async function tapToPaint(
  { page, tablet }: Slowed,
  name: string,
  within: Parameters<typeof tablet.tap>[1],
  selector: string,
) {
  const watch = await page.evaluateHandle(
    (selector) => ({
      ms: new Promise<number>((resolve) =>
        addEventListener(
          'pointerup',
          ({ timeStamp }) => void painted(selector).then((at) => resolve(at - timeStamp)),
          { once: true },
        ),
      ),
    }),
    selector,
  )
  await tablet.tap(name, within)
  return watch.evaluate(({ ms }) => ms)
}

/** A round trip, with the books looked at on the way: three commits and eight taps. */
export async function roundTrip(slow: Slowed) {
  const { page, tablet } = slow
  const [pilot, tabs] = [tablet.pilot(ENGINE), page.getByRole('banner')]
  const taps: number[] = []
  const tap = async (
    ...given: Parameters<typeof tapToPaint> extends [unknown, ...infer Rest] ? Rest : never
  ) => taps.push(await tapToPaint(slow, ...given))
  await fillDispatch(tablet, 'Cement Siding', ENGINE, { 'Your Private Number': nextPn() })
  await tablet.choose('Placement')
  await tap('Issue and print', page, '.papers-bar')
  await tap('Back to the board', page, '.line-card')
  await tap('Left the station', pilot, 'form')
  await tablet.choose(/has acknowledged/)
  await tap('Record', page, '.line-card')
  await tap('Register', tabs, 'table.register')
  await tap('Board', tabs, '.line-card')
  await tap('Arrived at station', pilot, 'form')
  await tablet.choose(/^Complete/)
  await tablet.sign()
  await page.locator('[type=submit]:not(.waiting)').waitFor()
  await tap('Record arrival', page, '.line-card')
  return taps
}

/** The desk times each command itself. */
export const commits = (page: Page) =>
  page.evaluate(() => performance.getEntriesByName('command').map(({ duration }) => duration))

/** The texts of the latest entries, for the bare append to store too. */
export async function lastTexts(page: Page, count: number) {
  const rows = await table<{ text: string }>(page, 'entries', [], { database: 'station-desk', last: count })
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
  return tapToPaint(slow, 'Verify the journal', slow.page, '.verdict.free')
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
    await tablet.type({ 'Correct value': `Corrected ${near}` })
    await tablet.choose('Mistyped')
    await tablet.tap('Correct it')
    await page.locator('form').waitFor({ state: 'hidden' })
    ms.correction.push(await lastCommit())
  }
  return ms
}
