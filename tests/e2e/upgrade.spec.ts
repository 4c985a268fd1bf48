import { expect } from '@playwright/test'
import { openRelease } from './support/release'
import {
  describeStalledGoods,
  fillDispatch,
  issue,
  more,
  openRegister,
  reportIn,
  signIn,
} from './support/steps'
import { table } from './support/storage'
import { test } from './support/tablet'

test('books kept by the released build open whole after the update, and work goes on', async ({ tablet }) => {
  const { page } = tablet
  const { released, forget } = await openRelease(tablet)
  await released.tap('Open the practice station')
  await expect(page.getByText('Ready offline', { exact: true })).toBeVisible()
  await page.reload()
  await fillDispatch(released, 'Cement Siding', '70211')
  await released.choose('Placement')
  await issue(released)
  const [papers, address] = [await released.print(), page.url()]
  await released.go('Back to the board')
  await released.go('Push back a train')
  await describeStalledGoods(released)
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
  forget()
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
