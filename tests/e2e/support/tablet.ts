import { randomUUID } from 'node:crypto'
import { test as base, chromium, expect, type Locator, type Page } from '@playwright/test'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extractText } from 'unpdf'
import { checkAccess } from './access'
import { addressSettled } from './address'
import { findBrowser } from './browser'
import { cameraFlags } from './camera'
import { startHost } from './host'

const START = Date.parse('2026-12-21T10:42:00+05:30')
const SHIFT_MS = START - Date.now()

/** The time on the tablet. It runs from mid-morning, so that no test meets midnight. */
export const tabletTime = () => Date.now() + SHIFT_MS

function shiftClock(shiftMs: number) {
  const now = Date.now.bind(Date)
  Date.now = () => now() + shiftMs
}

/** A person reads a screen before tapping on it. This skips the wait, and so the hold on a repeated tap. */
function passReadingTime() {
  const skip = Reflect.get(window, 'skipped') as { ms: number } | undefined
  if (skip) return void (skip.ms += 6000)
  const [now, skipped] = [performance.now.bind(performance), { ms: 6000 }]
  Object.assign(window, { skipped })
  performance.now = () => now() + skipped.ms
}

/** Works the screens as a person does, by what is written on them. */
export class Tablet {
  /** `looks` is called before each tap, with the screen as it then stands. */
  constructor(
    public page: Page,
    private readonly looks?: (page: Page) => Promise<void>,
  ) {}

  get main() {
    return this.page.locator('main')
  }

  line(name: string) {
    return this.page.getByRole('region', { name })
  }

  pilot(name: string) {
    return this.page.getByRole('group', { name })
  }

  /** The benchmark keeps the page's own time. There the hand only moves on, as when a person scrolls. */
  async read() {
    await this.page.evaluate(
      this.looks ? passReadingTime : () => void document.dispatchEvent(new Event('wheel')),
    )
  }

  control(name: string | RegExp, within: Page | Locator) {
    const named = { name, exact: true }
    return within.getByRole('button', named).or(within.getByRole('link', named))
  }

  async tap(name: string | RegExp, within: Page | Locator = this.page) {
    const target = this.control(name, within)
    await target.waitFor()
    await this.looks?.(this.page)
    await this.read()
    await target.click()
  }

  /** Taps a button that leads to another screen or step, and waits until it has given way to that. */
  async go(name: string | RegExp, within: Page | Locator = this.page) {
    const before = [
      await this.control(name, within).elementHandle(),
      await this.main.locator('> :not(.coach, .alert)').first().elementHandle(),
    ]
    await this.tap(name, within)
    await this.page.waitForFunction((all) => all.some((one) => !one.checkVisibility()), before)
    await addressSettled(this.page)
  }

  option(name: string | RegExp) {
    const named = { name, exact: true }
    return this.page.getByRole('radio', named).or(this.page.getByRole('checkbox', named)).last()
  }

  async choose(...names: (string | RegExp)[]) {
    for (const name of names) {
      await this.read()
      await this.option(name).check()
    }
  }

  /** Labels are matched by how they start. */
  field(label: string) {
    return this.main
      .getByLabel(new RegExp(`^${label.replace(/[.()?]/g, '\\$&')}`))
      .and(this.page.locator('.box > *'))
      .last()
  }

  async type(texts: Record<string, string>) {
    for (const [label, text] of Object.entries(texts)) await this.field(label).fill(text)
  }

  async sign() {
    const pad = this.page.locator('canvas')
    await pad.scrollIntoViewIfNeeded()
    const { x, y } = (await pad.boundingBox()) ?? { x: 0, y: 0 }
    await this.page.mouse.move(x + 30, y + 60)
    await this.page.mouse.down()
    for (let step = 1; step < 40; step++)
      await this.page.mouse.move(x + 30 + step * 6 + 14 * Math.cos(step), y + 55 + 28 * Math.sin(step))
    await this.page.mouse.up()
  }

  /** Opens one of a pilot's steps from its "More" list. */
  async more(pilot: string, step: string | RegExp) {
    await this.tap('More', this.pilot(pilot))
    await this.go(step, this.page.getByRole('dialog'))
  }

  async outOfCourse(name: string) {
    await this.tap('Out of course')
    await this.go(name, this.page.getByRole('dialog'))
  }

  /** What the board says when asked why no pilot can be sent. */
  async why(line: string) {
    await this.tap('Why', this.line(line))
    const dialog = this.page.getByRole('dialog')
    const text = await dialog.locator('.because').innerText()
    await this.go('Close', dialog)
    return text
  }

  /** Answers one question after another. */
  async answer(...replies: (string | RegExp)[]) {
    for (const reply of replies)
      await this.tap(reply, this.main.locator('.replies:not(:has([aria-pressed=true]))').first())
  }

  /** Taps a button that hands over a file, and returns where the browser has put it. */
  async download(name: string, within?: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.tap(name, within)])
    // Two backups of one minute have one name.
    const path = test.info().outputPath(randomUUID(), download.suggestedFilename())
    await download.saveAs(path)
    return path
  }

  async open(...files: string[]) {
    await this.main.locator('input[type=file]').waitFor({ state: 'attached' })
    await this.looks?.(this.page)
    await this.main.locator('input[type=file]').setInputFiles(files)
  }

  async wait(ms: number) {
    await this.page.evaluate(shiftClock, ms)
  }

  async tab(name: string) {
    await this.tap(name, this.page.getByRole('banner').getByRole('navigation'))
  }

  /** The text of each printed page, with runs of white space as one space. */
  async print(format: 'A4' | 'A5' = 'A5') {
    await this.main.locator('.sheet, .book').first().waitFor()
    await this.page.evaluate(() => document.fonts.ready)
    const pdf = await this.page.pdf({ format })
    const { text } = await extractText(new Uint8Array(pdf))
    return text.map((page) => page.replace(/\s+/g, ' '))
  }
}

/** Chromium spends two seconds of each start on its address bar. The flag replaces Playwright's own, so the rest are repeated. */
const QUICKER = `--disable-features=${['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'AimEnabled', 'PreconnectToSearch', 'HttpsFirstBalancedModeAutoEnable', 'OptimizationHints', 'PaintHolding', 'Translate'].join()}`

export async function launch(profile: string, offline = false, flags: string[] = []) {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: await findBrowser(),
    viewport: { width: 1280, height: 800 },
    // Far from India, so that a time shown in the device's own zone is caught.
    timezoneId: 'America/Los_Angeles',
    args: ['--disable-gpu', '--disable-quic', ...cameraFlags(profile), ...flags],
    offline,
  })
  context.setDefaultTimeout(20_000)
  await context.addInitScript(shiftClock, SHIFT_MS)
  return context
}

export interface Profile extends Tablet {
  url: string
  folder: string
  publish: (build: string) => void
  /** Stops the server, closes the browser, and starts it again offline on the same profile. */
  pullThePlug: () => Promise<void>
}

/** A fresh browser profile on the app's first screen, at `url` or a host of its own. No request may go anywhere else. */
export async function withProfile(provide: (profile: Profile) => Promise<void>, url?: string) {
  const host = await startHost()
  url ??= host.url
  const folder = mkdtempSync(join(tmpdir(), 'station-desk-'))
  const errors: (Error | string)[] = []
  const open = async (offline: boolean) => {
    const context = await launch(folder, offline, [QUICKER])
    const page = await context.newPage()
    page.on('pageerror', (error) => errors.push(error))
    page.on(
      'console',
      (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()),
    )
    context.on(
      'request',
      (request) => new URL(request.url()).origin === new URL(url).origin || errors.push(request.url()),
    )
    await page.goto(url)
    return page
  }
  const tablet = Object.assign(new Tablet(await open(false), checkAccess), {
    url,
    folder,
    publish: host.publish,
    async pullThePlug() {
      await tablet.page.evaluate(async () => (await navigator.serviceWorker.ready).scope)
      host.stop()
      await tablet.page.context().close()
      tablet.page = await open(true)
    },
  })
  await provide(tablet)
  await checkAccess(tablet.page)
  await tablet.page.context().close()
  host.stop()
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  expect(errors).toEqual([])
}

interface Fixtures {
  tablet: Profile
  /** The same, with the practice station open. */
  practice: Profile
  /** A second profile, the size of a phone, that has seen the app once and has been offline ever since. */
  phone: Profile
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern. */
export const test = base.extend<Fixtures>({
  tablet: ({}, provide) => withProfile(provide),
  practice: async ({ tablet }, provide) => {
    await tablet.tap('Open the practice station')
    await expect(tablet.line('Coal Siding')).toBeVisible()
    await provide(tablet)
  },
  phone: ({}, provide) =>
    withProfile(async (phone) => {
      await phone.pullThePlug()
      await phone.page.setViewportSize({ width: 390, height: 844 })
      await provide(phone)
    }),
})
