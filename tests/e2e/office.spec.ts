import { chromium, expect, test, type Page } from '@playwright/test'
import axe from 'axe-core'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findBrowser } from './support/browser'

const COMMAND = 'dist/cli/station-desk.js'
const PASSWORD = 'lamp gravel monsoon 7'

/** The built server, holding the released backup. `link` makes its first account. */
const withOffice = test.extend<{ link: string; desk: Page }>({
  // eslint-disable-next-line no-empty-pattern
  link: async ({}, use) => {
    const data = mkdtempSync(join(tmpdir(), 'office-'))
    execFileSync('node', [
      COMMAND,
      'division',
      'import',
      'tests/fixtures/format-1/backup.jsonl',
      '--data',
      data,
    ])
    const server = spawn('node', [COMMAND, 'division', '--data', data], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    const ended = once(server, 'exit')
    let said = ''
    server.stdout.on('data', (text: Buffer) => (said += text.toString()))
    try {
      await expect.poll(() => said).toMatch(/works once: \S+\n/)
      await use(/works once: (\S+)/.exec(said)?.[1] ?? '')
    } finally {
      server.kill()
      await ended
      rmSync(data, { recursive: true, force: true })
    }
  },
  // eslint-disable-next-line no-empty-pattern
  desk: async ({}, use) => {
    const browser = await chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu'] })
    // Far from India, so that a time shown in the browser's own zone is caught.
    await use(await browser.newPage({ timezoneId: 'America/Los_Angeles' }))
    await browser.close()
  },
})

/** The page has this heading, passes axe, and fits a phone. */
async function check(page: Page, heading: string | RegExp) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading)
  await page.waitForLoadState()
  await page.evaluate(axe.source)
  const faults = await page.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      preload: false,
      resultTypes: ['violations'],
    })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`))
  })
  expect.soft(faults, page.url()).toEqual([])
  await page.setViewportSize({ width: 390, height: 844 })
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBe(390)
  await page.setViewportSize({ width: 1280, height: 800 })
}

withOffice('the office is set up from its first link, and reads a station', async ({ link, desk: page }) => {
  const refused: string[] = []
  page.on(
    'console',
    (message) => /Content.Security.Policy/.test(message.text()) && refused.push(message.text()),
  )
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  const follow = (name: string | RegExp) => page.getByRole('link', { name, exact: true }).first().click()
  async function choosePassword(again = PASSWORD) {
    await page.getByLabel('New password').fill(PASSWORD)
    await page.getByLabel('The same again').fill(again)
    await press('Save and sign in')
  }
  async function download(name: string | RegExp) {
    const [file] = await Promise.all([page.waitForEvent('download'), follow(name)])
    return readFileSync(await file.path(), 'utf8')
  }

  await page.goto(link)
  await page.getByLabel('Name').fill('Asha')
  await choosePassword('something else')
  await expect(page.getByRole('alert')).toContainText('The two passwords differ')
  await check(page, 'Make the first account')
  await choosePassword()
  await expect(page.getByRole('banner')).toHaveCSS('background-color', 'rgb(19, 40, 63)')
  await expect(async () => {
    await page.reload()
    await expect(page.getByRole('row', { name: /Demopuram/ })).not.toContainText(
      /still reading|not yet read/,
      { timeout: 200 },
    )
  }).toPass()
  await check(page, 'The division')

  await follow('Demopuram (DMO)')
  await check(page, 'Demopuram (DMO)')
  await page.getByRole('button', { name: /^Mark .*as seen/ }).click()
  await expect(page.getByText('none new to you')).toBeVisible()
  expect(await download(/^Download .*\.jsonl/)).toBe(
    readFileSync('tests/fixtures/format-1/backup.jsonl', 'utf8'),
  )
  await follow('Revoke…')
  await check(page, /^Revoke a tablet/)
  await follow('Cancel')
  await follow('The month’s figures')
  await page.getByLabel('Month').fill('2026-12')
  await press('Show')
  await expect(page.getByRole('img', { name: 'Trips, by siding, December 2026' })).toBeVisible()
  await check(page, 'Demopuram (DMO): figures for December 2026')
  expect(await download('Download as .xlsx')).toMatch(/^PK/)
  await page.goto(new URL('/office/figures?month=2026-12', link).href)
  await check(page, 'Figures for December 2026')

  await follow('Search')
  await page.getByLabel('Number or name').fill('30001')
  await press('Search')
  await expect(page.getByRole('link', { name: 'That day' }).first()).toHaveAttribute(
    'href',
    '/#/from-division/DMO/DMO-01/diary/on/2026-12-21',
  )
  await check(page, 'Search across stations')

  await follow('Stations')
  await follow('Add a station')
  await check(page, 'Add a station')
  await page.getByLabel('Station code').fill('new')
  await press('Add the station')
  await page.getByRole('button', { name: 'Make a code to join' }).dblclick()
  await check(page, 'A code to join')
  const code = await page.getByText(/^\w{4}-\w{4}-\w{4}$/).innerText()
  await page.reload()
  await expect(page.getByText(code)).toBeVisible()

  await follow('Accounts')
  await follow('Add an account')
  await check(page, 'Add an account')
  await page.getByLabel('Name').fill('Ravi')
  await page.getByLabel('An inspector’s stations').fill('NEW')
  await press('Add, and show the link')
  await check(page, 'A link to choose a password')
  const invitation = await page.getByText(/\/office\/links\//).innerText()
  await follow('Back to the accounts')
  await check(page, 'Accounts')
  await follow('Ravi')
  await check(page, 'Ravi')
  await follow('Make a new link…')
  await check(page, 'Reset a password')
  await follow('Record')
  await check(page, 'The record')
  await expect(page.getByRole('row', { name: /Asha Made a code/ })).toHaveCount(1)
  await follow(/^Asha/)
  await check(page, 'Your account')
  await press('Sign out')
  await check(page, 'Sign in')

  await page.goto(invitation)
  await choosePassword()
  await expect(page.getByRole('rowheader')).toHaveText(['NEW'])
  await page.goto(new URL('/office/stations/DMO', link).href)
  await check(page, 'Not found')
  expect(refused).toEqual([])
})
