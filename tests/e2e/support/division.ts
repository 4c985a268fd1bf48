import { expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { more, signIn } from './steps'
import { table } from './storage'
import { test as base, withProfile, type Profile, type Tablet } from './tablet'

const REAL = { database: 'station-desk' }
export const ADMINISTRATOR = { name: 'D. Example', password: 'four unrelated words here' }

/** The built command, with an empty store. Gives the link that makes its first account. */
async function withServer(provide: (firstLink: URL) => Promise<void>) {
  const data = mkdtempSync(join(tmpdir(), 'station-desk-division-'))
  const server = spawn(process.execPath, ['dist/cli/station-desk.js', 'division', '--data', data], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const ended = once(server, 'exit')
  try {
    for await (const line of createInterface(server.stdout)) {
      const [, link] = /first account.* (http\S+)$/.exec(line) ?? []
      if (link) return await provide(new URL(link))
    }
    throw new Error('The server ended without giving a link')
  } finally {
    server.kill()
    await ended
    rmSync(data, { recursive: true, force: true })
  }
}

/** The office's pages, as its administrator works them. */
class Office {
  constructor(readonly browser: Profile) {}

  get page() {
    return this.browser.page
  }

  press(name: string) {
    return this.browser.control(name, this.page).first().click()
  }

  async begin(firstLink: URL) {
    await this.page.goto(firstLink.href)
    await this.page.getByLabel('Name').fill(ADMINISTRATOR.name)
    for (const label of ['New password', 'The same again'])
      await this.page.getByLabel(label).fill(ADMINISTRATOR.password)
    await this.press('Save and sign in')
    await this.press('Add a station')
    await this.page.getByLabel('Station code').fill('DMO')
    await this.press('Add the station')
    await expect(this.browser.main).toContainText('The station is in the division')
  }

  async toStation() {
    await this.page.goto(`${this.browser.url}office/stations/DMO`)
  }

  async code(purpose: 'join' | 'restore') {
    await this.toStation()
    await this.press(`Make a code to ${purpose}`)
    return this.page.getByText(/^\w{4}-\w{4}-\w{4}$/).innerText()
  }
}

/** A real station with the practice morning in its journal, from which the app writes the books. Its SM is signed in. */
export async function openRealDemopuram(tablet: Tablet) {
  await tablet.tap('Open the practice station')
  await tablet.tap('Leave practice')
  await tablet.go('Set up a real station')
  await expect(tablet.field('Station name')).toBeVisible()
  for (const name of ['entries', 'pins', 'keys'])
    await table(tablet.page, name, await table(tablet.page, name), REAL)
  await tablet.page.reload()
  await signIn(tablet)
}

export const hashesOn = async ({ page }: Tablet) =>
  (await table<{ hash: string }>(page, 'entries', [], REAL)).map(({ hash }) => hash)

/** Waits until the screen says that every entry is receipted, and gives their hashes. */
export async function allCopied(tablet: Tablet) {
  await expect(tablet.main).toContainText('None waiting')
  const hashes = await hashesOn(tablet)
  await expect(tablet.main).toContainText(`Copied to the division up to entry ${hashes.length},`)
  return hashes
}

export async function joinWith(tablet: Tablet, code: string) {
  await more(tablet, 'The division’s server')
  await tablet.type({ 'Code from the office': code })
  await tablet.tap('Join')
}

export async function spendRestoreCode(tablet: Tablet, code: string) {
  await tablet.go('Restore from the division’s server')
  await tablet.type({ 'Code from the office': code })
  await tablet.choose(/^The old tablet is lost/)
  await tablet.tap('Use the code and fetch the books')
}

interface Fixtures {
  firstLink: URL
  /** Signed in, with the station DMO added. */
  office: Office
  /** Two tablets that have the app from the division's server. */
  first: Profile
  second: Profile
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern. */
export const test = base.extend<Fixtures>({
  firstLink: ({}, provide) => withServer(provide),
  office: ({ firstLink }, provide) =>
    withProfile(async (browser) => {
      const office = new Office(browser)
      await office.begin(firstLink)
      await provide(office)
    }, `${firstLink.origin}/`),
  first: ({ firstLink }, provide) => withProfile(provide, `${firstLink.origin}/`),
  second: ({ firstLink }, provide) => withProfile(provide, `${firstLink.origin}/`),
})
