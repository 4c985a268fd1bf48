// The app against hosts and browsers that misbehave in the ways that their documents allow.
import { expect, type Page } from '@playwright/test'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startHost } from './support/host'
import { more } from './support/steps'
import { launch, Tablet, test as base } from './support/tablet'

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern. */
const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>>; unvisited: Page }>({
  async host({}, provide) {
    const host = await startHost()
    await provide(host)
    host.stop()
  },
  async unvisited({}, provide) {
    const folder = mkdtempSync(join(tmpdir(), 'station-desk-'))
    const context = await launch(folder)
    await provide(await context.newPage())
    await context.close()
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  },
})
const TABLET = { tag: '@tablet' }

/** Any change to the worker is a new version to a browser. */
function nextVersion(change = (worker: string) => `${worker}// The next`) {
  const next = test.info().outputPath('next')
  cpSync('dist/app', next, { recursive: true })
  const worker = join(next, 'service-worker.js')
  writeFileSync(worker, change(readFileSync(worker, 'utf8')))
  return next
}
const lookForVersion = (page: Page) => page.evaluate(() => dispatchEvent(new Event('online')))

test(
  '“Update now” reloads during the first visit, and in a tab that another has updated',
  TABLET,
  async ({ practice: tablet }) => {
    const { page } = tablet
    await expect(page.getByText('Ready offline', { exact: true })).toBeVisible()
    tablet.publish(nextVersion())
    await lookForVersion(page)
    const other = await page.context().newPage()
    await other.goto(tablet.url)
    await expect(other.getByRole('button', { name: 'Update now' })).toBeVisible()
    // The next worker takes over only once this one has finished serving that tab.
    await other.waitForLoadState('networkidle')
    for (const tab of [page, other]) {
      await tab.bringToFront()
      await Promise.all([tab.waitForEvent('load'), new Tablet(tab).tap('Update now')])
      await expect(tab.getByText('Ready offline', { exact: true })).toBeVisible()
      await expect(tab.getByRole('button', { name: 'Update now' })).toHaveCount(0)
    }
    await other.close()
  },
)

test(
  'a host that does not give a file is named with it, and the app is stored once it does',
  TABLET,
  async ({ host, unvisited: page }) => {
    for (const [file, status, says] of [
      [/libraries.*js$/, 404, /could not load http.*\/assets\/libraries-.*\.js\./],
      [/service-worker/, 403, 'answered 403 for /some/folder/service-worker.js'],
      [/wasm/, 200, /answered text\/html for .*\.wasm/],
      [/webmanifest/, 404, 'answered 404 for /some/folder/manifest.webmanifest'],
    ] as const) {
      host.spoil({ file, status })
      await page.goto(host.url)
      await expect(page.getByRole('alert')).toContainText(says)
    }
    host.spoil()
    await expect
      .poll(() =>
        page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.installing?.state),
      )
      .toBeUndefined()
    await page.getByRole('button', { name: 'Try again' }).click()
    await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)
    await expect(page.getByRole('alert')).toHaveCount(0)

    await test.step('an update that lacks a file leaves this version working', async () => {
      host.publish(nextVersion((worker) => worker.replace('icon-512.png', 'missing.png')))
      await lookForVersion(page)
      await expect(page.getByRole('alert')).toContainText(
        /answered 404 for .*missing\.png\. This version goes on/,
      )
      await page.getByRole('button', { name: 'Close' }).click()
      await expect(page.getByRole('alert')).toHaveCount(0)
      host.stop()
      await page.reload()
      await expect(page.getByRole('button', { name: 'Open the practice station' })).toBeVisible()
    })
  },
)

test(
  'a browser older than the build’s target is told so, and is still let start',
  TABLET,
  async ({ host, unvisited: page }) => {
    await page.goto(host.url)
    await expect(page.getByRole('button', { name: 'Open the practice station' })).toBeVisible()
    await expect(page.getByRole('alert')).toHaveCount(0)
    // Chrome 110 has all but this.
    await page.addInitScript(() => (CSS.supports = () => false))
    await page.reload()
    await expect(page.getByRole('alert')).toContainText('needs Chrome 111 or later')
    await expect(page.getByRole('button', { name: 'Open the practice station' })).toBeVisible()
  },
)

test(
  'the manifest’s id is the folder, as it was for installs that had none',
  TABLET,
  async ({ host, unvisited: page }) => {
    await page.goto(host.url)
    const session = await page.context().newCDPSession(page)
    const { manifest, data = '' } = await session.send('Page.getAppManifest')
    expect(JSON.parse(data)).toHaveProperty('id')
    expect(manifest).toMatchObject({ id: host.url, startUrl: host.url })
  },
)

test('More has the notices of the bundled code and fonts, offline', async ({ practice: tablet }) => {
  await tablet.pullThePlug()
  await more(tablet, 'Third-party notices')
  for (const [name, terms] of [
    ['react-dom', 'Permission is hereby granted'],
    ['@fontsource/noto-serif', 'SIL OPEN FONT LICENSE'],
    [/^dexie \d/, 'David Fahlander'],
    ['workbox-precaching', 'Google'],
    ['zxing-wasm', 'zxing-cpp'],
  ] as const) {
    const notice = tablet.main
      .getByRole('group')
      .filter({ has: tablet.page.locator('summary', { hasText: name }) })
    await notice.locator('summary').click()
    await expect(notice.locator('pre')).toContainText(terms)
  }
})
