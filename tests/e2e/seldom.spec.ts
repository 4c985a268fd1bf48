// The screens that a duty seldom reaches. Each is opened, and so checked for access.
import { expect } from '@playwright/test'
import { openDevice, reach, start } from './support/device-steps'
import { correct } from './support/put-right'
import {
  askToPushBack,
  fillDispatch,
  more,
  openStation,
  reportTrack,
  WAGON,
  writeNote,
} from './support/steps'
import { test } from './support/tablet'

test('a push-back is corrected, barred by bad track, and found to have moved without permission', async ({
  practice,
}) => {
  await reportTrack(practice, /Samplegarh Down/, '247-249')
  await practice.go('Confirmed unsafe')
  await practice.go('Record')
  await practice.tab('Board')
  await askToPushBack(practice)
  await practice.go(/^It has not reached the spot/)
  await practice.go('Back')
  const card = practice.line('Push-back of DKN')
  const step = async (name: string) => {
    await practice.tab('Board')
    await practice.tap('More', card)
    await practice.go(name)
  }
  await step('Correct the details')
  await practice.type({ Kilometre: '243' })
  await practice.go('Record')
  await step('No longer needed, or refused')
  await practice.go('Back')
  await step('It moved without permission')
  await practice.go('Record')
  await step('Arrived at Demopuram')
  await practice.choose(/but is not complete$/)
  await practice.type({ 'Reported by': 'Guard' })
  await practice.go('Record')
  await practice.go('Line examined')
  await practice.type({ 'Reported by': 'E. Example' })
  await practice.main.getByRole('checkbox').check()
  await practice.go('Record')
  await expect(card).toHaveCount(0)
})

test('a signal is taken off again, and a report of bad track is withdrawn', async ({ practice }) => {
  await practice.outOfCourse('Put back a signal')
  await practice.answer(/^It is approaching/)
  await practice.type({ Train: '12723' })
  await practice.go('Record')
  const signal = practice.line('Signal put back for 12723')
  await practice.tap('More', signal)
  await practice.go('Signal taken off again')
  await practice.main.getByRole('checkbox').check()
  await practice.go('Record')
  await expect(signal).toHaveCount(0)

  await reportTrack(practice, /Testnagar Up/, '10')
  await practice.go('All trains stopped')
  await practice.main.getByRole('textbox').first().fill('Control')
  await practice.go('All trains stopped')
  await practice.go('More', practice.line('Abnormal track'))
  await practice.go('Reporting train restarts')
  await practice.go('Back')
  await practice.go('More', practice.line('Abnormal track'))
  await practice.go('Entered by mistake')
  await practice.type({ Reason: 'Wrong line' })
  await practice.main.getByRole('checkbox').check()
  await practice.go('Record')
  await expect(practice.line('Abnormal track')).toHaveCount(0)
})

test('a note is corrected, earlier dates are turned to, and a dispatch gains a restriction', async ({
  practice,
}) => {
  await writeNote(practice, 'Points 21 stiff')
  await practice.go('Put right', practice.main.getByRole('row', { name: /Points 21/ }))
  await correct(practice, /Points 21/, /^Text/, 'Points 22 stiff')
  await practice.tab('Diary')
  await expect(practice.main.locator('del').first()).toHaveText('Points 21 stiff')
  for (const book of ['Diary', 'Private Numbers']) {
    await practice.tab(book)
    await practice.tap('The day before')
    await expect(practice.main).toContainText('20.12.2026')
  }

  await practice.tab('Board')
  await fillDispatch(practice, 'Fertiliser Siding', '70211', { 'Pilot in-charge': 'D. Specimen' })
  await expect(practice.main).toContainText('D. Specimen is out with BOXN/E 31402')
  await practice.go('Add a restriction')
  await practice.type({ Kilometre: '1/2', 'Restricted to': '8', Reason: 'Slack rail' })
  await practice.go('Record')
  await expect(practice.main).toContainText('8 km/h at km 1/2')
})

test('a pilot that was out before the books were opened holds its section', async ({ tablet }) => {
  await openStation(tablet)
  await tablet.go('Add a siding')
  await tablet.type({ 'Name of the siding': 'Coal Siding', 'Permitted speed': '25' })
  await tablet.choose('One Pilot Only System', 'VHF set')
  await tablet.go('Save')
  await tablet.go('Go to the board')
  await tablet.go('State the position')
  await tablet.go('Add a pilot that is out')
  await tablet.type({ Engine: '31402', Train: 'BOXN', 'Pilot in-charge': 'B. Example', Since: '0930' })
  await tablet.main.getByRole('radio').first().check()
  await tablet.go('Record')
  await tablet.choose(/^Nothing else/)
  await tablet.go('Record')
  expect(await tablet.why('Coal Siding')).toMatch(/Cannot send a pilot: BOXN 31402 holds/)
})

test('an in-charge arrives incomplete, is cut off, and comes home on a written authority', async ({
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
  for (const step of ['Reached Coal', 'Set and secured', 'It is inside', 'Not complete'])
    await phone.tap(step)
  await expect(phone.main).toContainText('The section will stay held')
  await phone.tap('Record it as not complete')
  await phone.tap('Line examined')
  await phone.type({ 'Examined by': 'B. Example' })
  await phone.tap('Record')

  await phone.tap('Ask to return to Demopuram')
  await phone.tap('LIGHT ENGINE')
  await expect(phone.field('Load')).toHaveCount(0)
  await phone.tap('Ask the SM')
  await phone.tap('Cannot reach the SM')
  await phone.tap('The written authority has come')
  await phone.main.getByRole('checkbox').check()
  await phone.tap('LIGHT ENGINE')
  await phone.tap('Record')
  for (const step of ['The authority will not be used', 'End this trip early']) {
    await expect(phone.main).toContainText('Proceed with great caution')
    await phone.tap('Details')
    await phone.tap(step)
    await phone.tap('Back')
  }
  await start(phone, 'Demopuram')
  await expect(phone.main).toContainText('Proceed with great caution')
  await reach(phone, 'Demopuram')
  await phone.tap('The SM has recorded the arrival')
  await phone.go(/^Code of the last trip/)
  await expect(phone.page.getByRole('img', { name: 'Code for the station' })).toBeVisible()

  await more(phone, 'Another in-charge takes this device')
  await phone.type({ 'Full name': 'D. Specimen' })
  await phone.go('Record')
  await expect(phone.page.getByRole('banner')).toContainText('D. Specimen')
})

test('an operating in-charge reads out the PN, and holds the section after an incomplete arrival', async ({
  phone,
}) => {
  await openDevice(phone, /^Operating in-charge/, 'O. Example')
  await phone.go('The SM asks to send a pilot')
  await phone.type({
    Train: 'BOXN',
    Engine: '27367',
    'Your Private Number': '31',
    'Private Number from': '63',
  })
  await phone.choose(/inside the fouling marks/, 'VHF set')
  await expect(phone.main).toContainText(/You may send BOXN, engine 27367.*Private Number 31, thirty-one/)
  await phone.go('Record')
  await phone.tap(/^It has left /)
  await expect(phone.pilot('BOXN 27367')).toContainText(/left Demopuram at/)
  await phone.go('Arrived in the yard')
  await phone.choose('Not complete')
  await phone.tap('Pilot in-charge')
  await phone.go('Record; section stays held')
  await expect(phone.main).toContainText(/holds the section.*NOT complete. Wagons may be on the line/)
  await phone.go('Line examined and clear')
  await phone.type({ 'Examined by': 'E. Example' })
  await phone.choose(/^The whole section/)
  await phone.go('Record')
  await expect(phone.pilot('BOXN 27367')).toContainText('is in the yard')
  await phone.tab('Register')
  await expect(phone.main).toContainText(/NOT complete in the yard.*reported clear by E\. Example/)
})

test('an operating in-charge enters a pilot found in the yard, which then leaves with no PNs', async ({
  phone,
}) => {
  await openDevice(phone, /^Operating in-charge/, 'O. Example')
  await phone.go('A pilot is in the yard already')
  await phone.type({ Train: 'BOXN', Engine: '27367' })
  await phone.go('Record')
  await phone.go('It left with no PNs')
  await phone.tap('Without authority')
  await phone.go('Record')
  await phone.go('Cancelled, or turned back')
  await phone.type({ Reason: 'Stopped at the gate' })
  await phone.main.getByRole('checkbox').check()
  await phone.go('Record')
  await expect(phone.pilot('BOXN 27367')).toContainText('is in the yard')
})
