import { expect } from '@playwright/test'
import { checkAccess } from './support/access'
import { holdUp } from './support/camera'
import {
  ADMINISTRATOR,
  allCopied,
  hashesOn,
  joinWith,
  openRealDemopuram,
  spendRestoreCode,
  test,
} from './support/division'
import { overflowing } from './support/overflowing'
import { fillDispatch, handOver, issue, more, openStation, takeUp, writeNote } from './support/steps'
import { table, wipe } from './support/storage'
import type { Tablet } from './support/tablet'

async function sendThirdPilot(tablet: Tablet) {
  await fillDispatch(tablet, 'North Quarry', '12944')
  await tablet.choose('North Quarry', 'Placement')
  await issue(tablet)
  await tablet.go('Back to the board')
}

async function expectToFit(tablet: Tablet) {
  for (const [width, height] of [
    [800, 1280],
    [1280, 800],
  ] as const) {
    await tablet.page.setViewportSize({ width, height })
    await expect.poll(() => overflowing(tablet)).toEqual([])
  }
}

/** The addresses asked for from now on that hold `part`. */
function watchFor({ page }: Tablet, part: string) {
  const asked: string[] = []
  page.on('request', (request) => new URL(request.url()).pathname.includes(part) && asked.push(request.url()))
  return asked
}

test('works a duty through an outage, destroys the tablet, restores another from the server, and finds every receipted entry in its books and at the office', async ({
  office,
  first,
  second,
}) => {
  await test.step('it joins with a scanned code', async () => {
    await openRealDemopuram(first)
    await joinWith(first, '0000-0000-0000')
    await expect(first.main.getByRole('alert')).toContainText('That code is wrong')
    const code = await office.code('join')
    await holdUp(first.folder, await office.page.getByRole('img', { name: /to scan/ }).screenshot())
    await first.tap('Scan the code')
    await expect(first.field('Code from the office')).toHaveValue(code)
    await first.tap('Join')
    await allCopied(first)
    await office.toStation()
    await expect(office.browser.main).toContainText(await first.main.locator('dd').last().innerText())
    await first.go('Go to the board')
  })

  const receipted =
    await test.step('work goes on with no network, and is copied when that returns', async () => {
      await first.page.evaluate(async () => (await navigator.serviceWorker.ready).scope)
      await first.page.context().setOffline(true)
      await sendThirdPilot(first)
      await expect(first.line('Backup')).toContainText('Waiting: 1 (no connection).')
      await expectToFit(first)
      await handOver(first)
      await expect(first.main).toContainText('Duty has changed. Back up now.')

      await first.page.context().setOffline(false)
      // The check for access resets what the page is told of the network, so the browser would not announce it.
      await first.page.evaluate(() => dispatchEvent(new Event('online')))
      const hashes = await allCopied(first)
      await expect(first.main).not.toContainText('Back up')
      await expectToFit(first)
      return hashes
    })

  await test.step('another tablet restores after a broken download, and goes on copying', async () => {
    await wipe(first.page)
    await expect(first.control('Set up a real station', first.main)).toBeVisible()
    await second.page.context().route('**/division/files/0', (route) => route.abort(), { times: 1 })
    await spendRestoreCode(second, await office.code('restore'))
    await expect(second.main.getByRole('alert')).toContainText('The download broke off')
    await second.page.reload()
    await second.choose(/^The old tablet is lost/)
    await second.tap('Use the code and fetch the books')
    await expect(second.main).toContainText(`Demopuram (DMO): entries 1 to ${receipted.length},`)
    await takeUp(second, 'N. Sample')
    await expect(second.pilot('12944')).toBeVisible()
    expect(await allCopied(second)).toEqual([...receipted, expect.any(String)])
  })

  const { browser } = office
  await test.step('the office reads them in a browser that has books of its own', async () => {
    await browser.page.goto(browser.url)
    await browser.tap('Open the practice station')
    await expect(browser.line('Coal Siding')).toBeVisible()
    const downloads = watchFor(browser, '/files/')
    await office.toStation()
    await office.press('Diary')
    await expect(browser.page.getByRole('banner')).toContainText('The division’s copy, as of 21.12.2026')
    await expect(browser.main).toContainText('12944')
    const held = await table(browser.page, 'entries', [], { database: 'station-desk-inspection' })
    expect(held.map(({ hash }) => hash)).toEqual(await hashesOn(second))

    await browser.tap('Back to the office')
    await office.toStation()
    await office.press('Past board')
    await expect(browser.main).toContainText('The board at')
    expect(downloads).toHaveLength(2)
  })

  await test.step('the copy needs the sign-in at every load, and leaves the browser’s own books as they were', async () => {
    await browser.page.context().clearCookies()
    await browser.page.reload()
    await expect(browser.main.getByRole('alert')).toContainText('You are not signed in')
    await browser.tap('Sign in')
    await browser.page.getByLabel('Name').fill(ADMINISTRATOR.name)
    await browser.page.getByLabel('Password').fill(ADMINISTRATOR.password)
    await browser.main.getByRole('button', { name: 'Sign in' }).click()
    await expect(browser.main).toContainText('The board at')

    const other = await browser.page.context().newPage()
    await other.goto(browser.url)
    await expect(other.getByRole('banner')).toContainText('PRACTICE')
    await expect(browser.main).toContainText('Another tab has closed this copy')
  })
})

test('two tablets on one station both say so, and neither refuses an entry', async ({
  office,
  first,
  second,
}) => {
  await openRealDemopuram(first)
  await sendThirdPilot(first)
  await joinWith(first, await office.code('join'))
  await allCopied(first)
  await spendRestoreCode(second, await office.code('restore'))
  await takeUp(second, 'A. Example')
  await allCopied(second)

  for (const [tablet, follows] of [
    [first, 'The division follows the other'],
    [second, 'The division follows this one'],
  ] as const) {
    await writeNote(tablet, 'Working as usual')
    await tablet.tab('Board')
    await expect(tablet.main.getByRole('alert')).toContainText('Two tablets are working this station')
    await expect(tablet.main.getByRole('alert')).toContainText(follows)
    await checkAccess(tablet.page)
  }
  await expectToFit(first)
  await office.toStation()
  await expect(office.browser.main).toContainText(/two tablets/i)

  await more(first, 'The division’s server')
  await first.tap('Stop copying')
  await first.tap('Stop, and back up by hand')
  await expect(first.line('Backup')).toHaveText(/^\s*No backup yet/)
})

test('practice sends nothing, and a station asks nothing until it tries to join', async ({ tablet }) => {
  const asked = watchFor(tablet, '/division/')
  await tablet.tap('Open the practice station')
  await writeNote(tablet, 'Only practice')
  await tablet.tab('More')
  await expect(tablet.control('Backup', tablet.main)).toBeVisible()
  await expect(tablet.main).not.toContainText('division')
  await tablet.page.goto(`${tablet.url}#/more/division`)
  await expect(tablet.line('Coal Siding')).toBeVisible()
  await tablet.tap('Leave practice', tablet.page.getByRole('banner'))

  await openStation(tablet)
  await joinWith(tablet, '7K2M-9XQ4-HT3B')
  await expect(tablet.main.getByRole('alert')).toContainText('There is no division’s server')
  expect(asked).toEqual([`${tablet.url}division/hello`])
})
