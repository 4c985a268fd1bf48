import { expect } from '@playwright/test'
import { test } from './support/tablet'

test('a rake is entered, released, read to Control and found in the statement', async ({ practice }) => {
  await expect(practice.line('Coal Siding')).toContainText(/KSN 14.*free time left/)
  await practice.go('Rakes: 1')
  await practice.go('Enter a rake')
  await practice.type({ Rake: 'JSW 3', 'How many': '42', 'Wagon type': 'bcn' })
  await practice.choose('Empty')
  await practice.go('Record')
  await expect(practice.pilot('JSW 3')).toContainText('42 BCN empty')

  await practice.go('Details', practice.pilot('KSN 14'))
  await practice.go('Released')
  await practice.choose('Loaded')
  await practice.type({ 'Name on coming out': 'RTPS 9' })
  await practice.go('Record')
  await practice.go('Position for Control')
  await expect(practice.main).toContainText(/RTPS 9 \(58 BOXN loaded\).*within free time/)

  await practice.go('Back')
  await practice.go('Statement of rakes')
  expect((await practice.print('A4')).join()).toContain('Total rakes: 1')
  expect(await practice.download('Make a spreadsheet (.xlsx)')).toMatch(/rakes-2026-12\.xlsx$/)
})
