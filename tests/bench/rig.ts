import type { BrowserContext, Page } from '@playwright/test'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import sirv from 'sirv'
import { build } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { launch, Tablet } from '../e2e/support/tablet'
import { WORKING_BOARD } from './board'

export const SLOWED = 4
/** A browser that has just started is busy with its own affairs. */
const BROWSER_SETTLES_MS = 1500
const LONGEST_MS = 2 * 60 * 60_000

export const percentile = (values: number[], share: number) =>
  values.toSorted((one, other) => one - other)[
    Math.min(Math.floor(values.length * share), values.length - 1)
  ] ?? NaN
export const median = (values: number[]) => percentile(values, 0.5)

declare global {
  /** Resolves to the page's time just after the first paint that shows something. */
  function painted(selector: string, text?: string): Promise<number>
  const floor: (typeof import('./floor/page'))['floor']
  /** When a usable board, or the bare page's row, was first painted. */
  const started: Promise<number>
}

const STOPWATCH = `
  window.painted = (selector, text = '') => new Promise((resolve) => {
    const look = () => {
      if (![...document.querySelectorAll(selector)].some((found) => found.textContent.includes(text))) return
      watch.disconnect()
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))
    }
    const watch = new MutationObserver(look)
    watch.observe(document, { childList: true, subtree: true, characterData: true })
    look()
  })
  window.started = painted(location.pathname.includes('/bare/') ? '#root p' : ${JSON.stringify(WORKING_BOARD)})`

export async function slowed(context: BrowserContext) {
  const page = await context.newPage()
  page.setDefaultTimeout(LONGEST_MS)
  await page.addInitScript(STOPWATCH)
  const session = await context.newCDPSession(page)
  const slowBy = (rate: number) => session.send('Emulation.setCPUThrottlingRate', { rate })
  await slowBy(SLOWED)
  return { page, session, slowBy, tablet: new Tablet(page) }
}
export type Slowed = Awaited<ReturnType<typeof slowed>>

/** Chrome slows a page by keeping a CPU busy, even while the page is idle. So only the one being measured is slowed. */
export async function turnTo(measured: Slowed, other: Slowed) {
  await other.slowBy(1)
  await measured.slowBy(SLOWED)
  await measured.page.bringToFront()
}

/** A profile's storage belongs to an origin, so profiles that are kept are served on the same port again. */
async function serve(site: string, portFile: string) {
  const server = createServer(sirv(site))
  const port = existsSync(portFile) ? Number(readFileSync(portFile, 'utf8')) : 0
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const { port: given } = server.address() as AddressInfo
  writeFileSync(portFile, String(given))
  return { url: `http://127.0.0.1:${given}/`, stop: () => server.close().closeAllConnections() }
}

const remove = (path: string) => rmSync(path, { recursive: true, force: true, maxRetries: 5 })

/** The built app and the two bare pages on one origin, and a browser profile for each journal. */
export async function startRig(keptIn?: string) {
  const folder = keptIn
    ? resolve(keptIn, 'station-desk-bench')
    : mkdtempSync(join(tmpdir(), 'station-desk-bench-'))
  const site = join(folder, 'site')
  remove(site)
  mkdirSync(site, { recursive: true })
  cpSync('dist/app', join(site, 'app'), { recursive: true })
  for (const name of ['bare', 'floor'])
    await build({
      configFile: false,
      root: `tests/bench/${name}`,
      base: './',
      logLevel: 'silent',
      build: { outDir: join(site, name) },
      plugins: [VitePWA({ manifest: false, injectRegister: 'inline' })],
    })
  const host = await serve(site, join(folder, 'port'))
  const urls = { app: `${host.url}app/`, bare: `${host.url}bare/`, floor: `${host.url}floor/` }
  const cached = (page: Page) =>
    page.evaluate(async () => {
      const { active } = await navigator.serviceWorker.ready
      while (active?.state !== 'activated') await new Promise((resolve) => setTimeout(resolve, 50))
    })
  const readyMark = (profile: string) => join(folder, profile, 'ready')

  return {
    urls,
    /** Whether an earlier run left this profile with its journal restored. */
    isReady: (profile: string) => existsSync(readyMark(profile)),
    markReady: (profile: string) => writeFileSync(readyMark(profile), ''),
    forget: (profile: string) => remove(join(folder, profile)),
    /** Lets a profile cache these builds of the pages, in place of any that it had. */
    async install(profile: string) {
      for (const cache of ['Service Worker', 'Cache', 'Code Cache'])
        remove(join(folder, profile, 'Default', cache))
      const context = await launch(join(folder, profile))
      for (const url of Object.values(urls)) {
        const page = await context.newPage()
        await page.goto(url)
        await cached(page)
      }
      await context.close()
    },
    unplug: () => host.stop(),
    /** Starts the browser afresh and offline. */
    async inBrowser<Result>(profile: string, work: Work<Result>) {
      const context = await launch(join(folder, profile), true)
      try {
        const slow = await slowed(context)
        await sleep(BROWSER_SETTLES_MS)
        return await work(slow, context)
      } finally {
        await context.close()
      }
    },
    clear: () => keptIn ?? remove(folder),
  }
}
export type Rig = Awaited<ReturnType<typeof startRig>>
export type Work<Result> = (slow: Slowed, context: BrowserContext) => Promise<Result>
