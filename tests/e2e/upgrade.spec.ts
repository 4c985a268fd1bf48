import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect } from '@playwright/test'
import { askToPushBack, fillDispatch, issue, more, openRegister, reportIn, signIn } from './support/steps'
import { devtools, table } from './support/storage'
import { Tablet, test } from './support/tablet'

/** The release of format 1. */
const RELEASED = '0514e16c66f835ca05cc67e9142f8535768763e7'

function buildRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'station-desk-release-'))
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', RELEASED], { maxBuffer: 2 ** 28 }),
  })
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction')
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'], {
    cwd: folder,
  })
  return folder
}

test('books kept by the released build open whole after the update, and work goes on', async ({ tablet }) => {
  test.skip(
    spawnSync('git', ['cat-file', '-e', RELEASED]).status !== 0,
    'The released commit is not in this checkout.',
  )
  const { page } = tablet
  const release = buildRelease()
  // The profile has seen this build, and must forget it.
  await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)
  const { session, origin } = await devtools(page)
  tablet.publish(join(release, 'dist/app'))
  await page.goto('about:blank')
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })
  await session.send('Network.clearBrowserCache')
  await page.goto(tablet.url)

  // The released screens are not this build's to check for access.
  const released = new Tablet(page)
  await released.tap('Open the practice station')
  await expect(page.getByText('Ready offline', { exact: true })).toBeVisible()
  await page.reload()
  await fillDispatch(released, 'Cement Siding', '70211')
  await released.choose('Placement')
  await issue(released)
  const [papers, address] = [await released.print(), page.url()]
  await released.go('Back to the board')
  await askToPushBack(released)
  await released.tab('Board')
  const kept = () => Promise.all(['entries', 'marks', 'ledger'].map((name) => table(page, name)))
  const before = await kept()
  expect(await table(page, 'position')).toMatchObject([{ books: 5 }])

  // The rewriting stops at its first write, as on a full disk, until this is taken away.
  await page.addInitScript(() => {
    const stores = IDBObjectStore.prototype
    const remove = Reflect.get(stores, 'delete')
    stores.delete = function (this: IDBObjectStore, key) {
      if (sessionStorage.getItem('full')) throw new DOMException('', 'QuotaExceededError')
      return remove.call(this, key)
    }
  })
  await page.evaluate(() => sessionStorage.setItem('full', 'yes'))

  tablet.publish('dist/app')
  await page.evaluate(async () => Boolean(await (await navigator.serviceWorker.ready).update()))
  await Promise.all([page.waitForEvent('load'), released.tap('Update now')])
  rmSync(release, { recursive: true })
  await expect(tablet.pilot('70211')).toContainText('A-0')
  await expect(tablet.line('Push-back of DKN')).toBeVisible()

  await test.step('the board works before the books are ready, and a book says that it is not', async () => {
    await expect(tablet.main).toContainText('Work as usual')
    await expect(tablet.main.locator('.rewriting-notice')).toContainText(
      'Paused. The tablet’s storage is full',
    )
    await tablet.tab('Register')
    await expect(tablet.main).toContainText('Not ready yet')
    await expect(tablet.main.getByRole('table')).toHaveCount(0)
    await page.evaluate(() => sessionStorage.removeItem('full'))
    await expect(tablet.main).toContainText('70211', { timeout: 40_000 })
    await tablet.tab('Board')
    await expect(tablet.main).not.toContainText('being written again')
  })
  expect(await table(page, 'position')).toMatchObject([{ books: 7 }])

  await tablet.pullThePlug()
  await signIn(tablet)
  await expect(await openRegister(tablet, 'Demopuram – Cement Siding')).toContainText('70211')
  // A mark now also says when its row was opened.
  const after = await Promise.all(
    ['entries', 'marks', 'ledger'].map((name) => table<object>(tablet.page, name)),
  )
  expect(after.map((rows) => rows.map((row) => ({ ...row, openedAt: undefined })))).toEqual(before)
  await tablet.page.goto(address)
  expect((await tablet.print())[0]).toContain(
    /You are hereby.*admission\./.exec(papers[0] ?? '')?.[0] ?? 'no wording',
  )
  await tablet.tab('Board')
  await reportIn(tablet, '31402')
  await more(tablet, 'Verify')
  await tablet.tap('Verify the journal')
  await expect(tablet.main).toContainText('Whole: no entry')
})
