import { expect } from '@playwright/test'
import { openDevice, reach, start } from './support/device-steps'
import { more, WAGON } from './support/steps'
import { test, type Tablet } from './support/tablet'

const LOADED = '86091510017'

async function typeTrip(phone: Tablet, engine: string, place: string, system: string, pn: string) {
  await phone.go('Type the trip in')
  await phone.type({
    Serving: 'Demopuram',
    Train: 'BOXN',
    Engine: engine,
    'Last vehicle': WAGON,
    'Place 1': place,
    'Private Number': pn,
  })
  await phone.choose('Engine leading', system)
  await phone.go('Take this trip')
  await start(phone, place, true)
  await reach(phone, place)
}

async function tell(phone: Tablet, pn: string) {
  await phone.choose('VHF set')
  await phone.type({ 'Your Private Number': pn })
  await phone.tap('The SM has it')
}

async function askToReturn(phone: Tablet, whom = 'the SM') {
  await phone.tap('Ask to return to Demopuram')
  await phone.type({ 'Last vehicle': WAGON, Load: '58 loaded' })
  await phone.choose('Engine leading')
  await phone.tap(`Ask ${whom}`)
}

test('an in-charge amends a wrong system, gives up a permission, and writes an authority again', async ({
  phone,
}) => {
  test.slow()
  await openDevice(phone, /^Pilot in-charge/, 'B. Example')
  await typeTrip(phone, '70211', 'Coal', 'One Pilot Only System', '63')
  await expect(phone.main).toContainText('covers the way back')
  await phone.tap('Amend the line, or add a section')
  await phone.tap('Amend')
  await expect(phone.main).toContainText('Still needed: A change')
  await phone.choose('Multiple Pilot System')
  await phone.tap('Amend')
  await tell(phone, '15')
  await expect(phone.main).toContainText('may not leave until the SM permits it')

  await askToReturn(phone)
  await phone.tap('The SM cancels a permission')
  await phone.choose(/^The pilot has not moved/)
  await phone.type({ 'The SM’s PN': '27' })
  await tell(phone, '16')

  await askToReturn(phone)
  await phone.tap('The SM permits it')
  await phone.choose(/^Left Demopuram/, 'VHF set')
  const [hours = 0, minutes = 0] = (await phone.page.locator('.clock').innerText()).split(':').map(Number)
  const ahead = new Date(Date.UTC(0, 0, 1, hours, minutes + 2)).toISOString().slice(11, 16)
  await phone.type({ 'Time it arrived': ahead, 'Private Number from': '28', 'Authority no': 'A-0003' })
  await phone.go('Write the authority')
  expect((await phone.print())[0]).toContain(`at ${ahead} hrs`)
  const old = phone.page.url()
  await phone.go('Carry on')
  await phone.tap('Write the authority again')
  await phone.type({ 'Last vehicle': LOADED })
  await phone.tap('Slip in writing')
  await phone.choose(/^The paper has been taken back/)
  await phone.go('Write it again')
  expect(await phone.print()).toEqual([
    expect.stringMatching(
      new RegExp(`A-0003/R1.*${LOADED}.*at ${ahead} hrs. Private Number 28 .*No. A-0003 is cancelled`),
    ),
  ])
  await phone.go('Carry on')
  await phone.page.goto(old)
  await expect(phone.main).toContainText('RECORD COPY · CANCELLED')
  await phone.go('Carry on')
  await start(phone, 'Demopuram')
  await reach(phone, 'Demopuram')
  await phone.tap('The SM has recorded the arrival')
  await phone.go(/^Code of the last trip/)
  const code = phone.page.getByRole('img', { name: 'Code for the station' })
  const first = await code.innerHTML()
  await phone.go('Back')

  await phone.go('Switch the name')
  await phone.type({ 'Full name': 'D. Specimen' })
  await phone.go('Record')
  await typeTrip(phone, '40129', 'Power', 'Operating in-charge', '64')
  await tell(phone, '17')
  await expect(phone.main).toContainText('until the operating in-charge permits it')
  await askToReturn(phone, 'the operating in-charge')
  await expect(phone.main).toContainText('Say to the operating in-charge of Power')
  await phone.tap('Details')
  await phone.go('Another in-charge takes this device')
  await phone.tap('B. Example')
  await phone.go('Record')
  await more(phone, 'Codes of earlier trips')
  await phone.go(/^BOXN 70211/)
  expect(await code.innerHTML()).toBe(first)
  await phone.tab('Diary')
})

test('an onward section is added, and the notice of a failure stays at a stop board', async ({ phone }) => {
  await openDevice(phone, /^Pilot in-charge/, 'B. Example')
  await typeTrip(phone, '70211', 'Board J', 'Multiple Pilot System', '63')
  await tell(phone, '15')
  await phone.tap('Amend the line, or add a section')
  await phone.tap('Add a further section')
  await phone.main.getByRole('checkbox', { name: 'It is a bare stop board' }).first().check()
  await phone.type({ 'Place 2': 'Mine' })
  await phone.choose('Multiple Pilot System')
  await phone.tap('Amend')
  await phone.tap('Ask to go on to Mine')
  await phone.tap('Ask the SM')
  await phone.tap('The SM permits it')
  await phone.choose('There was none', 'VHF set')
  await phone.type({ 'Private Number from': '21' })
  await phone.go('Write the authority')
  await phone.go('Carry on')
  await start(phone, 'Mine')
  await reach(phone, 'Mine')
  await phone.tap('Cannot reach the SM')
  await phone.tap('The written authority has come')
  await phone.main.getByRole('checkbox').check()
  await phone.tap('LIGHT ENGINE')
  await phone.tap('Record')
  await start(phone, 'Board J')
  await phone.tap('Reached Board J')
  await phone.tap('Complete, and the line is clear')
  await expect(phone.main).toContainText(/Communication has failed.*Start for Demopuram/)
})
