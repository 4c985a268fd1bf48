import { expect } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import { readFileSync, writeFileSync } from 'node:fs'
import readWorkbook from 'read-excel-file/node'
import { more, openStation, signIn, writeNote } from './support/steps'
import { test } from './support/tablet'

const FROZEN = ['backup.jsonl', 'handover.jsonl'].map((name) => `tests/fixtures/format-1/${name}`)

test('an inspector reads a backup on a phone with no set-up, and leaves nothing behind', async ({
  phone,
}) => {
  await phone.go('Inspect a backup')
  await phone.open(...FROZEN)
  await expect(phone.main).toContainText('Whole: no entry was changed')
  await expect(phone.page.getByRole('banner')).toContainText('READ ONLY')

  await phone.type({ 'Look for': '63' })
  await phone.choose('PNs')
  await expect(phone.main.locator('tbody tr')).toHaveText([/PN 63/])
  await phone.go('Papers')
  await expect(phone.main).toContainText('RECORD COPY · NOT AN AUTHORITY')

  await phone.tab('Inspect')
  await phone.go('Irregularities')
  await expect(phone.main).toContainText(/Inspection remark by T\. Example.*Wrong point/)

  await phone.go('Day chart')
  const held = phone.main
    .getByRole('row')
    .filter({ hasText: /T1.*Occupied/ })
    .first()
  await phone.go(/^\d\d:\d\d$/, held)
  await expect(phone.line('Coal Siding')).toContainText(/OCCUPIED.*T1/)
  await phone.tap('A minute earlier')
  await expect(phone.line('Coal Siding')).toContainText('PERMITTED')

  await phone.main.getByLabel('Type a time').pressSequentially('0630')
  await expect(phone.main).toContainText('The board at 21.12.2026 06:30')

  await phone.go('Trips')
  await expect(phone.line('Coal Siding').getByRole('row').nth(1)).toContainText(
    /T1.*06:28.*06:42.*0 h 14 min/,
  )

  for (const book of ['Register', 'Private Numbers', 'Diary']) {
    await phone.tab(book)
    await expect(phone.main.getByRole('table').first()).toBeVisible()
    await expect(phone.main.getByRole('link', { name: /Put right|Write a note|Cancel a PN/ })).toHaveCount(0)
  }
  await phone.tap('Close the backup')
  await expect.poll(() => phone.page.evaluate(() => indexedDB.databases())).toEqual([])
})

test('an inspected backup lasts through a reload, and is gone once the app has been closed', async ({
  phone,
}) => {
  await phone.go('Inspect a backup')
  await phone.open(...FROZEN)
  await expect(phone.page.getByRole('banner')).toContainText('READ ONLY')
  await phone.page.reload()
  await expect(phone.page.getByRole('banner')).toContainText('READ ONLY')

  // Closing the app ends its session storage.
  await phone.page.evaluate(() => sessionStorage.clear())
  await phone.page.reload()
  await expect(phone.page.getByRole('link', { name: 'Inspect a backup' })).toBeVisible()
  await expect.poll(() => phone.page.evaluate(() => indexedDB.databases())).toEqual([])
})

test('an inspector signs a remark on the station’s tablet', async ({ practice: tablet }) => {
  await more(tablet, 'Search and inspect')
  await tablet.go('Inspection remark')
  await tablet.choose('T. Specimen')
  await tablet.type({ Remark: 'PN sheets checked.', PIN: '1234' })
  await tablet.go('Sign the remark')
  await tablet.tab('Register')
  await expect(tablet.line('Coal Siding')).toContainText(
    'Inspection remark by T. Specimen, signed with PIN: “PN sheets checked.”',
  )
})

test('exports each book for a range of dates, as a print and as a spreadsheet', async ({
  practice: tablet,
}) => {
  await tablet.wait(24 * 60 * 60_000)
  await signIn(tablet)
  await writeNote(tablet, '=HYPERLINK("x")')
  await more(tablet, 'Export or print a book')
  const sheets = async (book: string) => {
    await tablet.choose(book)
    const file = await tablet.download('Make a spreadsheet (.xlsx)')
    return { read: await readWorkbook(file), xml: unzipSync(readFileSync(file)) }
  }

  const register = await sheets('Register')
  const coal = register.read.findIndex(({ sheet }) => sheet === 'Coal Siding')
  expect(register.read[coal]?.data).toContainEqual(
    expect.arrayContaining(['21.12.2026', 'BOXN/E\n27688', '82', expect.stringContaining('61250619336')]),
  )
  expect(strFromU8(register.xml[`xl/worksheets/sheet${coal + 1}.xml`] ?? new Uint8Array())).toMatch(
    /s="2"[^>]*><is><t[^>]*>\[Red ink\]/,
  )
  expect((await sheets('Private Numbers')).read[0]?.data.map((row) => row[2]).slice(2)).toEqual([
    '26',
    '82',
    '15',
    '39',
    '47',
  ])
  expect((await sheets('Diary')).read[0]?.data.at(-1)?.[2]).toContain('=HYPERLINK("x")')

  await tablet.go('Show for printing')
  expect((await tablet.print('A4')).join()).toMatch(
    /01\.12\.2026 to 22\.12\.2026.*point 21.*22\.12\.2026.*=HYPERLINK/,
  )
  await tablet.go('Back')
  await tablet.type({ 'From date': '1.1.2020', 'To date': '1.1.2021' })
  await tablet.tap('Show for printing')
  await expect(tablet.main.getByRole('alert')).toContainText('at most 92 days')
  await tablet.tap('Make a spreadsheet (.xlsx)')
  await expect(tablet.main.getByRole('alert')).toContainText('nothing on those dates')
})

test('a set-up prepared elsewhere is imported', async ({ practice: elsewhere, phone }) => {
  await more(elsewhere, 'Station set-up')
  await elsewhere.go('Export or import the set-up')
  const file = await elsewhere.download('Export this set-up')
  writeFileSync(`${file}.bad`, readFileSync(file, 'utf8').replace('"multiple"', '"many"'))

  await openStation(phone, 'R. Sample')
  await phone.go('Export or import the set-up')
  await phone.open(`${file}.bad`)
  await expect(phone.main.getByRole('alert')).toContainText(/line \d+: “system”/)
  await phone.open(file)
  await expect(phone.main).toContainText('Coal Siding')
  await phone.go('Use this set-up')
  await expect(phone.main).toContainText(/Demopuram.*Coal Siding.*N\. Sample.*R\. Sample/)
})
