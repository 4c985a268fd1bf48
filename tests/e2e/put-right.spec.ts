import { expect } from '@playwright/test'
import { openDevice, reach, start } from './support/device-steps'
import { correct, stepOf, strike } from './support/put-right'
import { fillReturn, openRegister, reportIn, WAGON } from './support/steps'
import { test, type Tablet } from './support/tablet'

const visit = (tablet: Tablet, path: string) =>
  tablet.page.evaluate((path) => void (location.hash = path), path)

/** Such an address only leads to another, so it has no screen of its own to be checked. */
async function visitOld(tablet: Tablet, path: string) {
  await visit(tablet, path)
  await expect(tablet.page).toHaveURL(/#\/put-right\/\d+/)
  test.info().annotations.push({ type: 'access', description: `station ${path}` })
}

test('a false arrival is struck out after a second authority was given on it', async ({ practice }) => {
  await reportIn(practice, '31402', 'siding', '19')
  await fillReturn(practice, '27688')
  await practice.go('Give permission')
  const authority = new URL(practice.page.url()).hash
  await practice.go('Back to the board')
  await practice.more('31402', 'Put right')
  await strike(practice, /Arrived complete/, /27688 has a permission.*Stop it now.*PN 19 counts as never/)

  const second = practice.pilot('27688')
  await expect(practice.main.getByRole('alert')).toContainText('ALARM')
  await expect(second).toContainText('It must not be used')
  await expect(second.locator('.main')).toHaveText('Cancel the authority')
  await visit(practice, authority)
  await expect(practice.main).toContainText('RECORD COPY')
  await practice.go('Back to the board')
  await practice.go('It has gone all the same', second)
  await practice.go(/^Record/)
  await expect(second).toContainText('left Coal Siding')

  const register = await openRegister(practice, 'Demopuram – Coal Siding')
  await expect(register.locator('del', { hasText: /^19$/ })).toBeVisible()
  expect((await practice.print('A4')).join()).toMatch(/struck out\. Tapped by mistake\..*A\. Example/)
})

test('a corrected engine offers to reissue its authority, and old addresses still lead in', async ({
  practice,
}) => {
  await visit(practice, '/take-back')
  await practice.go('Put right', practice.main.getByRole('listitem').filter({ hasText: '31402: Left' }))
  await strike(practice, /Left for/, '31402 holds authority A-0003')
  await visitOld(practice, '/register/coal/2026-12-21/2')
  await correct(practice, /A-0003/, 'Engine: 31402', '31420')
  await expect(practice.main.getByRole('heading')).toHaveText('Put right: BOXN/E 31402 31420')
  await expect(practice.main.getByRole('status')).toContainText('A-0003 still has the old value')
  await practice.go('Cancel it, to issue another')
  await practice.choose(/^The paper has been taken back/)
  await practice.go('Cancel the authority')
  await expect(practice.control('Send a pilot', practice.line('Coal Siding'))).toBeVisible()

  await practice.tab('Diary')
  const note = practice.main.getByRole('row').filter({ hasText: 'point 21' })
  const link = await note.getByRole('link').getAttribute('href')
  await visitOld(practice, `/diary/correct/${link?.split('/').at(-1)}`)
  await expect(practice.field('Correct value')).toHaveValue(/point 21/)
})

test('on the main line, a report is struck out, a train corrected and a party brought back', async ({
  practice,
}) => {
  await practice.outOfCourse('Put back a signal')
  await practice.answer(/^It is standing/, 'Yes')
  await practice.type({ Train: '17011' })
  await practice.go('Record')
  await practice.tap('Authority taken back')
  await expect(practice.main).not.toContainText('has not been taken back')
  await practice.tap('More', practice.line('Signal put back for 17011'))
  await practice.go('Put right', practice.page.getByRole('dialog'))
  await strike(practice, /taken back/, 'struck through')
  await correct(practice, /Signal put back/, 'Train: 17011', '17012')
  await practice.go('Back to the board')
  await expect(practice.line('Signal put back for 17012')).toContainText('has not been taken back')

  await practice.go('Patrols: 1')
  await practice.go('Put right')
  await correct(practice, /Patrolmen/, /^Kilometre/, '243')
  await practice.go('Back to the board')
  await practice.go('Patrols: 1')
  await practice.go('Off the line')
  await practice.tab('Board')
  await practice.outOfCourse('Put right a wrong entry')
  await practice.go('Put right', practice.main.getByRole('listitem').first())
  await strike(practice, /Off the line/, /Patrolmen.*km 243/)
  await strike(practice, /On the line/, 'No longer so', 'P. Example')
})

test('the pilot in-charge corrects a PN, writes the authority again, and takes up an ended trip', async ({
  phone,
}) => {
  await openDevice(phone, /^Pilot in-charge/, 'B. Example')
  await phone.go('Type the trip in')
  await phone.type({
    Serving: 'Demopuram',
    Train: 'BOXN',
    Engine: '70211',
    'Last vehicle': WAGON,
    'Place 1': 'Coal',
    'Private Number': '63',
  })
  await phone.choose('Engine leading', 'Multiple Pilot System')
  await phone.go('Take this trip')
  await start(phone, 'Coal', true)
  await reach(phone, 'Coal')
  await phone.choose('VHF set')
  await phone.type({ 'Your Private Number': '15' })
  await phone.tap('The SM has it')
  await phone.tap('Ask to return to Demopuram')
  await phone.type({ 'Last vehicle': WAGON, Load: '58 loaded' })
  await phone.choose('Engine leading')
  await phone.tap('Ask the SM')
  await phone.tap('The SM permits it')
  await phone.choose('There was none')
  await phone.type({ 'Private Number from': '82' })
  await phone.go('Write the authority')
  await phone.go('Carry on')

  await phone.tap('Details')
  await phone.go('Put right')
  await correct(phone, /PN 82/, 'PN received: 82', '28')
  await phone.go('Write the authority again')
  await phone.tap('Slip in writing')
  await phone.choose(/^The paper has been taken back/)
  await phone.go('Write it again')
  expect((await phone.print())[0]).toMatch(/\/R1.*Private Number 28 /)
  await phone.go('Carry on')

  await phone.tap('Details')
  await phone.tap('End this trip early')
  await phone.tap('Relieved')
  await phone.tap('Record')
  await phone.go('Put right the last trip')
  await expect(phone.main).not.toContainText('still has the old value')
  await strike(phone, /Relieved/, 'BOXN 70211')
  await phone.go('Carry on')
  await expect(phone.main).toContainText('Start for Demopuram')
})

test('the operating in-charge strikes out a leaving, and corrects an engine', async ({ phone }) => {
  await openDevice(phone, /^Operating in-charge/, 'O. Example')
  await phone.go('The SM asks to send a pilot')
  await phone.type({
    Train: 'BOXN',
    Engine: '27367',
    'Your Private Number': '31',
    'Private Number from': '63',
  })
  await phone.choose(/inside the fouling marks/, 'VHF set')
  await phone.go('Record')
  await phone.tap(/^It has left /)
  await expect(phone.pilot('27367')).toContainText('left Demopuram at')
  await phone.go('Put right', phone.pilot('27367'))
  await strike(phone, /left/i, 'struck through')
  await correct(phone, /PN 31/, 'Engine: 27367', '27376')
  await expect(phone.main.getByRole('heading')).toHaveText('Put right: BOXN 27367 27376')
  await expect(stepOf(phone, /PN 31/)).toContainText('O. Example')
  await phone.go('Carry on')
  await expect(phone.pilot('27376')).toContainText('It has left Demopuram')
  await phone.go('Put right a wrong entry')
  await expect(phone.main.getByRole('listitem')).toHaveCount(1)
})
