import { expect } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { build } from 'vite'
import { fillDispatch, fullBackup, more, reportIn, signIn } from './support/steps'
import { devtools, table } from './support/storage'
import { test, type Tablet } from './support/tablet'

const HOUR_MS = 60 * 60_000

test('loses no confirmed entry when the browser is killed', () => {
  const said = execFileSync(process.execPath, ['--import', 'tsx', 'tests/crash/main.ts', '4'], {
    encoding: 'utf8',
  })
  expect(said).toMatch(/^4 kills\. All \d+ confirmed entries are there/)
})

test('on a full disk says "not recorded", keeps the draft, prints nothing, and can still back up', async ({
  practice: tablet,
}) => {
  // The browser looks at its quota afresh only after a restart.
  await tablet.pullThePlug()
  const { session, origin } = await devtools(tablet.page)
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 })
  await signIn(tablet)
  const before = await table(tablet.page, 'entries')
  await fillDispatch(tablet, 'Cement Siding', '70211', { 'Your Private Number': '63' })
  await tablet.choose('Placement')
  await tablet.tap('Issue and print')
  await expect(tablet.main.getByRole('alert')).toContainText(/not recorded.*full/i)
  expect((await tablet.print()).join()).not.toContain('Seal')
  expect(await table(tablet.page, 'entries')).toEqual(before)

  expect(await fullBackup(tablet)).toContain('full.jsonl')
  await session.send('Storage.overrideQuotaForOrigin', { origin })
  await tablet.tab('Board')
  await tablet.go('Send a pilot', tablet.line('Cement Siding'))
  await expect(tablet.field('Engine no.')).toHaveValue('70211')
})

test('carries on when the browser drops the database connection', async ({ practice: tablet }) => {
  await tablet.page.addInitScript(() => {
    const open = indexedDB.open.bind(indexedDB)
    indexedDB.open = (...given) => {
      const request = open(...given)
      window.addEventListener('drop-connection', () => {
        request.result.close()
        document.title = 'Dropped'
      })
      return request
    }
  })
  await tablet.page.reload()
  await tablet.tab('Diary')
  await tablet.go('Write a note')
  await tablet.type({ Note: 'After the drop' })
  await tablet.page.evaluate(() => window.dispatchEvent(new Event('drop-connection')))
  await expect(tablet.page).toHaveTitle('Dropped')
  await tablet.go('Record')
  await expect(tablet.main.getByRole('row', { name: 'After the drop' })).toHaveCount(1)
})

test('a crash in one screen leaves the others working, and the books can be written again', async ({
  practice: tablet,
}) => {
  const [line] = await table(tablet.page, 'ledger')
  await table(tablet.page, 'ledger', [{ ...line, party: 7 }])
  await tablet.tab('Private Numbers')
  await expect(tablet.main.getByRole('alert')).toContainText('This screen could not be shown')
  await tablet.go('Back')
  await reportIn(tablet, '31402')
  await more(tablet, 'Verify')
  await tablet.tap('Write the books again')
  await expect(tablet.main).toContainText('The books now say what the journal says.')
  await tablet.tab('Private Numbers')
  await expect(tablet.main).toContainText('twenty-six')
})

test('a clock set back is flagged, and stops nothing', async ({ practice: tablet }) => {
  await tablet.wait(-30 * HOUR_MS)
  await expect(tablet.main).toContainText(
    /Check the tablet’s date and time\. The clock went back from 21\.12\.2026 .* to 20\.12\.2026/,
  )
  await signIn(tablet)
  await reportIn(tablet, '31402')
  await more(tablet, 'Search and inspect')
  await tablet.go('Irregularities')
  await expect(tablet.main.getByRole('row', { name: '31402' })).toContainText('The clock went back')
})

async function updateOffered(tablet: Tablet) {
  await tablet.page.evaluate(async () => Boolean(await (await navigator.serviceWorker.ready).update()))
  await expect(tablet.page.getByRole('button', { name: 'Update now' })).toBeVisible()
}

test('an update waits for the SM’s word, and keeps the pilot that is out and the draft', async ({
  practice: tablet,
}) => {
  // The next version is this one with a diary of a new shape, so that it has to write that again.
  const next = test.info().outputPath('next')
  const raise = (code: string) => code.replace(/(?<=export const BOOK_VERSIONS\b.*diary: )\d+/, '99')
  await build({
    logLevel: 'error',
    build: { outDir: next },
    plugins: [{ name: 'next', enforce: 'pre', transform: raise }],
  })
  const books = async () =>
    (await table<{ bookVersions: { diary: number } }>(tablet.page, 'position'))[0]?.bookVersions.diary
  const update = () => Promise.all([tablet.page.waitForEvent('load'), tablet.tap('Update now')])

  await expect(tablet.page.getByText('Ready offline', { exact: true })).toBeVisible()
  await fillDispatch(tablet, 'Cement Siding', '70211')
  tablet.publish(next)
  await updateOffered(tablet)
  await tablet.page.reload()
  await expect(tablet.field('Engine no.')).toHaveValue('70211')
  expect(await books()).not.toBe(99)

  await update()
  await expect(tablet.field('Engine no.')).toHaveValue('70211')
  await expect.poll(books).toBe(99)
  await tablet.tab('Board')
  await reportIn(tablet, '31402')

  await test.step('the earlier version reads the newer books, and writes nothing', async () => {
    tablet.publish('dist/app')
    await updateOffered(tablet)
    await update()
    await expect(tablet.main).toContainText('written by a newer version')
    await tablet.tab('Register')
    await expect(tablet.line('Coal Siding')).toContainText('31402')
    expect(await books()).toBe(99)
  })
})
