import { expect, type Locator } from '@playwright/test'
import { openDevice, start } from './support/device-steps'
import {
  askToPushBack,
  closeGates,
  fillDispatch,
  fillReturn,
  issue,
  leaveStation,
  more,
  nextPn,
  openRegister,
  reportIn,
  reportTrack,
  signIn,
  WAGON,
} from './support/steps'
import { test, type Tablet } from './support/tablet'

const YEAR_MS = 365 * 24 * 3_600_000

async function offline(practice: Tablet & { pullThePlug: () => Promise<void> }) {
  await practice.pullThePlug()
  await signIn(practice)
}

/** Taps a button, and the same spot again as a hurried finger does: half a second later, and once more. */
async function tapRepeatedly(tablet: Tablet, name: string | RegExp, within: Locator = tablet.main) {
  const button = within.getByRole('button', { name, exact: true })
  await button.click({ trial: true })
  const { x = 0, y = 0, width = 0, height = 0 } = (await button.boundingBox()) ?? {}
  // The page's own clock stands still meanwhile, so that a slow machine cannot stretch the half second.
  const clock = await tablet.page.evaluateHandle(() => {
    const running = performance.now.bind(performance)
    const frozen = { now: running(), thaw: () => void (performance.now = running) }
    performance.now = () => frozen.now
    return frozen
  })
  for (let tap = 0; tap < 3; tap++) {
    await tablet.page.mouse.click(x + width / 2 + tap, y + height / 2)
    await tablet.page.waitForTimeout(400)
    await clock.evaluate((frozen) => (frozen.now += 500))
  }
  await clock.evaluate(({ thaw }) => thaw())
}

test('[Precaution.22] a repeated tap answers nothing that has come under the finger', async ({
  practice,
  phone,
}) => {
  await practice.outOfCourse('Put back a signal')
  await practice.answer(/^It is standing/, 'Yes')
  await practice.type({ Train: '17011' })
  await practice.go('Record')
  await practice.tap(/^Told by/)
  await tapRepeatedly(practice, 'Acknowledged')
  const card = practice.line('Signal put back for 17011')
  await expect(card).not.toContainText('has not acknowledged')
  await expect(card.getByRole('status')).toHaveText('ROUTE HELD')
  await practice.tap('Authority taken back')
  await practice.tap('Route altered')

  await practice.outOfCourse('Push back a train')
  await practice.answer(/^Left here for Mockpet/, /^By telephone/, /^Goods/)
  await tapRepeatedly(practice, /^Stalled/)
  await expect(practice.main.getByRole('heading', { name: 'Has it a brake van?' })).toBeVisible()
  await expect(practice.main.getByRole('button', { pressed: true })).toHaveCount(0)

  await openDevice(phone, /^Pilot in-charge/, 'B. Example')
  await phone.go('Type the trip in')
  await phone.type({
    'Serving station': 'Demopuram',
    Train: 'BOXN',
    'Engine no.': '31402',
    'Last vehicle no.': WAGON,
    'Place 1': 'Coal Siding',
    'Private Number from': '41',
  })
  await phone.choose('Engine leading', 'Multiple Pilot System')
  await phone.go('Take this trip')
  await start(phone, 'Coal Siding', true)
  await phone.tap('Reached Coal Siding')
  await phone.tap('Set and secured')
  await tapRepeatedly(phone, 'It is inside')
  await expect(phone.main.getByRole('button', { name: 'Complete, and the line is clear' })).toBeVisible()
})

test('a pilot pushes past a stop board, is misrouted there, and leaves an engine', async ({ practice }) => {
  await offline(practice)
  await fillDispatch(practice, 'North Quarry', '70211')
  await practice.choose('North Quarry', 'Placement')
  await practice.tap('Engine pushing')
  await practice.type({ 'Sr.DOM’s order': '14/2026' })
  await practice.choose('A brake van leads', /^The line pushed/)
  await issue(practice)
  expect((await practice.print()).join(' ')).toMatch(
    /to Stop board J 15 km\/h.*to North Quarry 15 km\/h.*to Stop board J 20 km\/h with the engine leading, 15 km\/h pushing.*14\/2026/,
  )
  await leaveStation(practice, '70211')
  await reportIn(practice, '70211', 'Stop board J')
  await practice.go('Permit to North Quarry', practice.pilot('70211'))
  await expect(practice.main).toContainText(/Still pushing.*14\/2026/)
  await expect(practice.main.getByRole('radio', { name: 'Leading' })).toHaveCount(0)
  await practice.choose('VHF set', /^The line pushed/)
  await practice.type({ 'Your Private Number': nextPn() })
  await practice.go('Give permission')
  await expect(practice.main.locator('.read-out')).toContainText('No faster than 15 km/h')
  await practice.go('Back to the board')

  await practice.outOfCourse('Moved without authority')
  await practice.choose('BOXN 70211', 'South Quarry')
  await practice.go('Record')
  await practice.go('Cancel the authority for North Quarry', practice.pilot('70211'))
  await practice.tap('Cancel the authority')
  await expect(practice.main.getByRole('alert')).toHaveCount(2)
  await practice.type({ 'Private Number from': nextPn() })
  await practice.choose(/^The in-charge has taken that paper back/)
  await practice.go('Cancel the authority')
  await expect(practice.pilot('70211')).not.toContainText('never used')

  await practice.more('70211', 'Arrived at South Quarry')
  await practice.choose(/^Complete/, 'VHF set')
  await practice.type({ 'Private Number from': nextPn() })
  await practice.go('Record arrival')
  await practice.more('70211', 'Engine left in the siding')
  await practice.choose(/^One engine/)
  await practice.type({ 'Engine that stays': '70212', 'Engine that goes on': '70211' })
  await practice.go('Record')
  await expect(practice.pilot('70212')).toContainText('keeps Stop board J – South Quarry held')
  await expect(await openRegister(practice, 'Stop board J – North Quarry')).toContainText(
    /cancelled; paper taken back/,
  )
})

test('a misrouted pilot that comes home gives up its unused authority there', async ({ practice }) => {
  await fillDispatch(practice, 'Cement Siding', '70211')
  await practice.choose('Placement')
  await issue(practice)
  await leaveStation(practice, '70211')
  await practice.outOfCourse('Moved without authority')
  await practice.choose('BOXN 70211', 'Mine 1')
  await practice.go('Record')
  await practice.more('70211', 'Arrived at Mine 1')
  await practice.choose(/^Complete/, 'Siding telephone')
  await practice.type({ 'Private Number from': nextPn() })
  await practice.go('Record arrival')
  await practice.more('70211', 'Permit return')
  await practice.type({ 'Last vehicle no.': WAGON, Load: '58 BOXN', 'Your Private Number': nextPn() })
  await practice.choose('VHF set', 'Leading')
  await practice.go('Give permission')
  await practice.go('Back to the board')
  await practice.more('70211', 'Arrived at station')
  await practice.choose(/^Complete/)
  await practice.sign()
  await practice.tap('Record arrival')
  await expect(practice.main.getByRole('alert')).toBeVisible()
  await practice.choose(/^The in-charge has given up/)
  await practice.go('Record arrival')
  await expect(await openRegister(practice, 'Demopuram – Cement Siding')).toContainText(
    /cancelled.*Never used/,
  )
})

test('the way out of a siding with no reversal is asked, with nothing chosen', async ({ practice }) => {
  await fillDispatch(practice, 'Fertiliser Siding', '70211')
  await practice.choose('Placement', 'Leading')
  await issue(practice)
  expect((await practice.print()).join(' ')).toMatch(/Fertiliser Siding to Demopuram 15 km\/h Engine pushing/)
  await leaveStation(practice, '70211')
  await reportIn(practice, '70211')
  await fillReturn(practice, '70211')
  await practice.tap('Give permission')
  await expect(
    practice.main.getByRole('group', { name: /^Engine’s position/ }).getByRole('alert'),
  ).toBeVisible()
})

async function certify(tablet: Tablet, speed: string) {
  await tablet.go('Certificate')
  await tablet.choose('A restricted speed')
  await tablet.type({ 'Restricted to': speed })
  await tablet.go('Record')
}

test('new word of the track reaches the trains and the certificate that rested on the old', async ({
  practice,
}) => {
  await offline(practice)
  await reportTrack(practice, /Mockpet single line/, '231/4-6')
  await practice.go('Engineer’s inspection')
  await practice.type({ Engineer: 'E. Example' })
  await practice.choose(/^A fault/)
  await practice.go('Record')
  await certify(practice, '30')

  await practice.outOfCourse('Push back a train')
  await practice.answer(/^Left here for Mockpet/, /^By telephone/, 'It carries passengers', /^Stalled/)
  await expect(practice.main).toContainText(/only for one of the listed reasons.*SR 4\.12\.1\.1/)
  await practice.type({ Train: '12701' })
  await practice.go(/^Record/)
  await practice.go('Caution order for a train')
  await expect(practice.main.locator('form')).toContainText('12701 may be standing on this line')
  await practice.choose('Demopuram to Mockpet', /^I know of it/)
  await practice.type({ Train: '17011' })
  await practice.go('Issue and print')
  expect((await practice.print()).join(' ')).toMatch(
    /12701 may be standing.*Pass over km 231\/4-6 at 30 km\/h/,
  )
  await practice.go('Back to the board')
  await practice.tap('It is off the line')

  const card = practice.line('Abnormal track')
  await practice.go('More', card)
  await certify(practice, '10')
  await expect(card).toContainText(/17011 got its caution order.*sent at 30 km\/h/)
  await practice.tap('Crew told')
  await expect(card).not.toContainText('17011')

  await practice.go('More', card)
  await practice.go('Loco Pilot’s memo')
  await practice.type({ 'Loco Pilot': 'L. Example', Kilometre: '235/900-100' })
  await practice.tap('Record')
  await expect(practice.main).toContainText('can be read two ways')
  await practice.type({ Kilometre: '235/12-14' })
  await expect(practice.main).toContainText('This is not the place that was certified')
  await practice.go('Record')
  await expect(card).toContainText(/231\/4-6.*Certified for 10 km\/h.*235\/12-14/)
})

test('a push-back is stopped for a report behind it, and is declared in full', async ({ practice }) => {
  await askToPushBack(practice)
  await closeGates(practice, ['LC 12', 'LC 14'])
  await practice.tap('Not reached')
  await practice.choose(/no train/i)
  await practice.type({ 'Your Private Number': '4711' })
  await practice.go('Permit, and read out')
  await practice.go('Back to the board')
  await reportTrack(practice, /Samplegarh Down/, '244.5')
  await expect(practice.main).toContainText('Stop at once')
  await practice.tap('Crew told')
  await expect(practice.main).not.toContainText('Stop at once')
  await practice.tab('Board')
  await expect(practice.main).toContainText(/told at .* to stop, and waits for your word/)
  await expect(practice.main).not.toContainText('It is permitted to push back')
  await practice.go('Hand over duty')
  await expect(practice.main).toContainText(/No faster than 25 km\/h\. Not warned: .*PN 4711/)
})

test('a change to the SWR’s values, or to a name, is shown, referenced and declared', async ({
  practice,
}) => {
  await more(practice, 'Station set-up')
  await practice.go(/^Change .*Cement Siding/)
  await practice.type({ 'Permitted speed': '40' })
  await expect(practice.line('What will change')).toContainText(/Speed, km\/h\s*Was: 25\s*Now: 40/)
  await practice.tap('Save')
  await expect(practice.main.getByRole('alert')).toContainText('Give the Sr.DOM’s order')
  await practice.type({ 'Sr.DOM’s order, or': 'CS 3 of 2026' })
  await practice.go('Save')
  await practice.go('Change A. Example')
  await practice.type({ 'Full name': 'N Sample' })
  await expect(practice.main.getByRole('alert')).toContainText('N Sample')
  await practice.go('Back')

  await more(practice, 'Search and inspect')
  await practice.go('Irregularities')
  await expect(practice.main.getByRole('row', { name: 'CS 3 of 2026' })).toContainText('was 25, now 40')
  await practice.tap('Lock')
  await practice.go('Sign in')
  await practice.go('The SM on duty cannot sign')
  await expect(practice.main).toContainText(/Set-up changed in this duty:.*was 25, now 40.*CS 3 of 2026/)
  await practice.choose(/not on the list/i)
  await practice.type({ 'Full name': 'n. sample' })
  await expect(practice.main.getByRole('alert')).toContainText('N. Sample is already on the staff list')
})

test('a row made with the clock a year ahead is on today’s page once the clock is mended', async ({
  practice,
}) => {
  await practice.wait(YEAR_MS)
  await signIn(practice)
  await fillDispatch(practice, 'Cement Siding', '70211', { Train: 'BOXN\u202E' })
  await practice.choose('Placement')
  await issue(practice)
  await practice.go('Back to the board')
  expect(await practice.pilot('70211').textContent()).toContain('BOXN 70211')
  await practice.wait(-YEAR_MS)
  await signIn(practice)
  await expect(await openRegister(practice, 'Demopuram – Cement Siding')).toContainText(
    /70211.*Entered while the clock showed 21\.12\.2027/,
  )
})
