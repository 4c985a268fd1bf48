import type { BrowserContext, Page } from '@playwright/test'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { build } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { startHost } from '../e2e/support/host'
import { launch, Tablet } from '../e2e/support/tablet'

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
  function baselines(): Promise<typeof import('./bare/baselines')>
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
  window.started = painted(location.pathname.includes('/bare/') ? '#root p' : '.line-card a.button')`

export async function slowed(context: BrowserContext) {
  const page = await context.newPage()
  page.setDefaultTimeout(LONGEST_MS)
  await page.addInitScript(STOPWATCH)
  const session = await context.newCDPSession(page)
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWED })
  return { page, session, tablet: new Tablet(page) }
}
export type Slowed = Awaited<ReturnType<typeof slowed>>

/** The built app and the bare page on one origin, and a browser profile for each journal. */
export async function startRig() {
  const folder = mkdtempSync(join(tmpdir(), 'station-desk-bench-'))
  const site = join(folder, 'site')
  cpSync('dist/app', join(site, 'app'), { recursive: true })
  await build({
    configFile: false,
    root: 'tests/bench/bare',
    base: './',
    logLevel: 'silent',
    build: { outDir: join(site, 'bare') },
    plugins: [VitePWA({ manifest: false, injectRegister: 'inline' })],
  })
  const host = await startHost()
  host.publish(site)
  const urls = { app: `${host.url}app/`, bare: `${host.url}bare/` }
  const cached = (page: Page) =>
    page.waitForFunction(async () => (await navigator.serviceWorker.ready).active?.state === 'activated')

  return {
    urls,
    folder,
    /** Lets a new profile cache both pages. */
    async install(profile: string) {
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
    async inBrowser<Result>(
      profile: string,
      work: (slow: Slowed, context: BrowserContext) => Promise<Result>,
    ) {
      const context = await launch(join(folder, profile), true)
      try {
        const slow = await slowed(context)
        await sleep(BROWSER_SETTLES_MS)
        return await work(slow, context)
      } finally {
        await context.close()
      }
    },
    clear: () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  }
}
