import { expect } from '@playwright/test'
import readWorkbook from 'read-excel-file/node'
import { more } from './support/steps'
import { test } from './support/tablet'

test('any PN goes in the ledger, and on its sheet in order', async ({ practice: tablet }) => {
  await tablet.go('Enter a PN')
  await tablet.choose('Line Clear', 'Both')
  await tablet.tap('Samplegarh')
  await tablet.type({ 'Your Private Number': '47', 'Their Private Number': '19', Train: '12727' })
  await expect(tablet.main).toContainText('same as the last')
  await tablet.type({ 'Your Private Number': '71' })
  await tablet.go('Record')
  await tablet.tab('Private Numbers')
  await tablet.go('Enter a PN')
  await tablet.choose('Control', 'Given')
  await tablet.type({ 'Your Private Number': '08' })
  await tablet.go('Record')
  await tablet.go('A sheet’s use')
  await expect(tablet.main.locator('tbody strong')).toHaveText(['26', '82', '39', '47', '71', '08'])
  await tablet.tab('Board')
})

test('orders and cautions stay before the reliever until they are ended', async ({ practice: tablet }) => {
  await tablet.go('Orders: 1')
  await tablet.go('Enter an order or note')
  await tablet.choose('A note for the reliever')
  await tablet.type({ 'What it says': 'Point 21 is stiff' })
  await tablet.go('Record')
  await tablet.go('Close: Order 17 from Control')
  await tablet.go('Record')
  await expect(tablet.main).toContainText('Closed: Order 17 from Control')

  await more(tablet, 'Caution register')
  await tablet.go('Cancel')
  await tablet.tap('SSE (P.Way)')
  await tablet.go('Record')
  await tablet.go('Enter a caution message')
  await tablet.choose(/Mockpet/)
  await tablet.type({
    Kilometre: '233/4',
    Speed: '20',
    Reason: 'Bridge work',
    'Imposed by': 'P. Example',
    Their: '66',
  })
  await tablet.go('Record')
  expect((await tablet.print('A4')).join()).toMatch(/233\/4 20 Bridge work P\. Example 66/)

  await tablet.tab('Board')
  await tablet.go(/^Hand over/)
  await expect(tablet.main).toContainText(/Bridge work.*Point 21 is stiff/)
  await expect(tablet.main).not.toContainText(/Sleeper renewal|Order 17/)

  await more(tablet, 'Caution register')
  await tablet.go('Week by week')
  await tablet.wait(7 * 24 * 3_600_000)
  await tablet.type({ PIN: '1234' })
  await tablet.go('Sign in', tablet.main)
  await expect(tablet.line('Brought forward on Monday 28.12.2026 at 00:00')).toContainText('Bridge work')
  expect(JSON.stringify(await readWorkbook(await tablet.download('Make a spreadsheet (.xlsx)')))).toContain(
    'Bridge work',
  )
})

test('an inspector prints the pack of a trip, and of a span, from a backup', async ({ tablet }) => {
  await tablet.go('Inspect a backup')
  await tablet.open('tests/fixtures/format-1/put-right.jsonl')
  await tablet.go('Inquiry pack', tablet.main.getByRole('navigation'))
  await tablet.go(/^P1/)
  const printed = (await tablet.print('A4')).join(' ')
  for (const part of [
    'Inquiry pack: P1',
    'matches its seal',
    'A. Example',
    'Strikes and corrections',
    'SWR edition: 2026/1',
    'RECORD COPY',
  ])
    expect(printed).toContain(part)
  await tablet.go('Another pack')
  await tablet.type({ 'From time': '0700', 'To time': '0600' })
  await tablet.tap('Make the pack')
  await expect(tablet.main).toContainText('That is before the time it starts.')
  await tablet.type({ 'From time': '0600', 'To time': '0900' })
  await tablet.go('Make the pack')
  await expect(tablet.line('Entries, in the order they were made')).toContainText('P2')
})
