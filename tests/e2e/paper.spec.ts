import { expect } from '@playwright/test'
import { MINUTE_MS } from '../../src/station/time'
import { fillDispatch, issue, leaveStation, more, openRegister, signIn } from './support/steps'
import { test, type Tablet } from './support/tablet'

const CEMENT = 'Demopuram – Cement Siding'
const YESTERDAY = '20.12.2026'

async function fillRow(tablet: Tablet, engine: string, left: string, arrived: string, more = {}) {
  await tablet.type({
    'Engine no.': engine,
    Train: 'BCN',
    'Pilot in-charge': 'C. Sample',
    'Time it left': left,
    ...more,
  })
  await tablet.main.getByLabel(/^Time it (arrived|was back)/).fill(arrived)
}

async function copyRow(tablet: Tablet, engine: string) {
  await tablet.tap('Copy this row')
  await expect(tablet.main).toContainText(`Copied: BCN ${engine}`)
}

test('rows are copied from the paper register, one after another', async ({ practice }) => {
  await fillDispatch(practice, 'Cement Siding', '40009')
  await practice.choose('Placement')
  await issue(practice)
  await leaveStation(practice, '40009')
  await practice.outOfCourse('Worked on paper')
  const date = practice.main.getByLabel('Date', { exact: true })

  await test.step('a One Pilot Only trip over midnight is one row', async () => {
    await practice.choose('Cement Siding')
    await date.fill(YESTERDAY)
    await fillRow(practice, '40001', '2340', '0020', { 'PN given': '41', 'PN received': '42' })
    await copyRow(practice, '40001')
    await expect(date).toHaveValue(YESTERDAY)
    await expect(practice.field('Engine no.')).toHaveValue('')
  })

  await test.step('a row copied twice is refused, and an overlap is asked about', async () => {
    await fillRow(practice, '40001', '2340', '0020')
    await practice.tap('Copy this row')
    await expect(practice.main.getByRole('alert')).toContainText('already has BCN 40001')
    await date.fill('21.12.2026')
    await fillRow(practice, '40002', '0010', '0100', { 'PN given': '43' })
    await expect(practice.main).toContainText(/two pilots in the section at once.*Row 3: BCN 40001/)
    await practice.tap('Copy this row')
    await expect(practice.main.getByRole('alert')).toContainText('Mend the times')
    await practice.choose(/^The times are right/)
    await practice.main.getByRole('button', { name: 'Copy this row' }).dblclick()
    await expect(practice.main.locator('aside')).toContainText('Row 4: BCN 40002')
    await expect(practice.main.getByRole('alert')).toHaveCount(0)
  })

  await test.step('a pilot that is still in its siding goes on the board', async () => {
    await practice.choose('Fertiliser Siding', 'To Fertiliser Siding')
    await fillRow(practice, '40003', '0110', '0135')
    await practice.choose('Still at Fertiliser Siding')
    await copyRow(practice, '40003')
    await practice.go('Back')
    await expect(practice.pilot('40003')).toContainText('is at Fertiliser Siding since 01:35')
    await expect(practice.main).not.toContainText(/ALARM|TWO PILOTS|4000[12] (is|left)/)
  })

  const register = await openRegister(practice, CEMENT)
  await expect(register).toContainText(/40001.*20\.12\.2026 23:4000:20.*Brought forward from 20\.12\.2026/)
  await expect(register).toContainText(/40002.*Irregular.*same time as BCN 40001/)
  await practice.tap('The day before')
  await expect(register).toContainText(/4123:4021\.12\.2026 00:20.*worked on paper.*Entered late/)
  await expect(practice.main).toContainText(`${YESTERDAY} closed.`)
  await practice.tab('Private Numbers')
  await expect(practice.main.locator('tbody tr').first()).toContainText(/^00:1043/)
})

test('a trip and a change of duty over midnight show on both dates, and in a print of either', async ({
  practice,
}) => {
  await practice.wait((12 * 60 + 58) * MINUTE_MS)
  await signIn(practice)
  await fillDispatch(practice, 'Cement Siding', '40009')
  await practice.choose('Placement')
  await issue(practice)
  await leaveStation(practice, '40009')
  await practice.go('Hand over duty')
  await practice.type({ 'PIN of A. Example': '1234' })
  await practice.go('Sign the declaration')
  await practice.wait(25 * MINUTE_MS)
  await practice.type({ 'PIN of N. Sample': '1234' })
  await practice.go('Sign and take over')

  const register = await openRegister(practice, CEMENT)
  await practice.tap('The day before')
  await expect(register).toContainText(
    /N\. Sample took over at 00:\d\d on 22\.12\.2026, and signed on that date/,
  )

  await more(practice, 'Export or print a book')
  await practice.type({ 'From date': '22.12.2026' })
  await practice.go('Show for printing')
  expect((await practice.print('A4')).join()).toMatch(/40009.*Brought forward from 21\.12\.2026/)
})
