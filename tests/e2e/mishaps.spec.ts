import { expect } from '@playwright/test'
import { MINUTE_MS, timeOf } from '../../src/station/time'
import { correct } from './support/put-right'
import {
  arriveComplete,
  arriveHome,
  fillDispatch,
  fillReturn,
  issue,
  leaveStation,
  openRegister,
  reportIn,
} from './support/steps'
import { tabletTime, test, type Tablet } from './support/tablet'

const COAL = 'Demopuram – Coal Siding'

async function sendToCement(tablet: Tablet, engine: string) {
  await fillDispatch(tablet, 'Cement Siding', engine)
  await tablet.choose('Placement')
  await issue(tablet)
  await leaveStation(tablet, engine)
}

test('a move without authority raises the alarm, and a pilot that turned back ends it', async ({
  practice,
}) => {
  await practice.outOfCourse('Moved without authority')
  await practice.choose('BOXN/E 27688', 'Demopuram')
  await practice.go('Record')
  await expect(practice.main.getByRole('alert')).toContainText(/ALARM.*27688.*31402/)
  await practice.more('31402', 'Turned back')
  await practice.choose(/^The pilot stands complete/)
  await practice.sign()
  await practice.go('Record')
  await expect(practice.main.getByRole('alert')).toHaveCount(0)
  await expect(practice.line('Coal Siding')).toContainText('OCCUPIED')
  await expect(await openRegister(practice, COAL)).toContainText(/Turned back.*Irregular.*without authority/)
})

test('another last vehicle, and an incomplete arrival, keep the section held', async ({ practice }) => {
  await practice.go('Not complete', practice.pilot('31402'))
  await practice.choose('Another last vehicle')
  await practice.type({ 'Last vehicle on arrival': '22091912345' })
  await practice.go('Record; section stays held')
  await practice.go('Correct the advice', practice.pilot('31402'))
  await practice.type({ 'Last vehicle it really': '22091912345', Reason: 'Misread at the station' })
  await practice.go('Record')
  await practice.go('Not complete', practice.pilot('31402'))
  await practice.go('Record; section stays held')
  await expect(practice.line('Coal Siding')).toContainText('OCCUPIED')
  await practice.go('Line examined', practice.pilot('31402'))
  await practice.type({ 'Examined by': 'K. Example, Keyman' })
  await practice.choose(/^The whole section/)
  await practice.go('Record')
  await expect(practice.line('Coal Siding')).toContainText('CLEAR')
})

test('a pilot fails on the line and is assisted, and a new restriction reaches its crew', async ({
  practice,
}) => {
  await practice.outOfCourse('New restriction')
  await practice.choose(COAL)
  await practice.type({ Kilometre: '5.200', 'Restricted to': '5', Reason: 'Slushy formation' })
  await practice.go('Record')
  await practice.go('Fresh caution order', practice.pilot('31402'))
  await practice.choose('VHF set')
  await practice.go('Issue')
  expect((await practice.print())[0]).toMatch(
    /Caution order 3\/2\d+ is cancelled.*Km 5\.200 5 km\/h Slushy formation/,
  )
  await practice.go('Back to the board')
  await expect(practice.pilot('31402')).not.toContainText('has not been told')

  await practice.more('31402', 'Failed on the line')
  await practice.type({ 'Where it stands': 'km 3/4, engine dead' })
  await practice.go('Record')
  await practice.go('Send assistance', practice.pilot('31402'))
  await practice.type({
    'Engine no.': '40001',
    'Pilot in-charge': 'B. Example',
    'Ordered by': 'Controller K. Example',
  })
  await practice.go('Issue and print')
  expect(await practice.print()).toEqual([
    expect.stringMatching(/CAUTION ORDER.*31402 has failed.*km 3\/4.*K\. Example/),
  ])
  await practice.go('Back to the board')
  await practice.go('Left the station', practice.pilot('40001'))
  await reportIn(practice, '31402')
  expect(await practice.why('Coal Siding')).toMatch('Assisting engine 40001 holds the section')
  await practice.tap(/km\/h$/, practice.line('Coal Siding'))
  await expect(practice.page.getByRole('dialog')).toContainText('Slushy')
  await practice.go('Lift the restriction')
  await practice.type({ 'Ordered by': 'P. Example, SSE' })
  await practice.go('Record')
  await expect(practice.line('Coal Siding')).not.toContainText('km/h')
})

test('an in-charge relieved, an engine changed or left, and two pilots home coupled', async ({
  practice,
}) => {
  await reportIn(practice, '31402')
  await practice.more('27688', 'In-charge relieved')
  await practice.type({ 'Pilot in-charge': 'R. Sample' })
  await practice.go('Record')
  await practice.more('27688', 'Engine changed')
  await practice.type({ 'Engine now': '27688+27689' })
  await practice.go('Record')
  await practice.more('27688', 'Engine left in the siding')
  await practice.choose(/^One engine/)
  await practice.type({ 'Engine that stays': '27689', 'Engine that goes on': '27688' })
  await practice.go('Record')
  await expect(practice.pilot('27689')).toContainText('without a crew')

  await practice.more('27688', 'Another pilot coupled on')
  await practice.choose('BOXN/E 31402', /^The in-charge reports it coupled/)
  await practice.type({ 'Last vehicle of the whole': '86091510017' })
  await practice.go('Record')
  await fillReturn(practice, '27688+31402')
  await practice.choose('Leading')
  await practice.go('Give permission')
  await practice.go('Back to the board')
  await arriveHome(practice, '27688+31402')
  await expect(practice.line('Pilots out').getByRole('group')).toHaveCount(1)
  await expect(
    (await openRegister(practice, COAL)).getByRole('img', { name: 'Signature of R. Sample' }),
  ).toBeVisible()
})

test('an arrival is entered late, and its PN corrected from the register', async ({ practice }) => {
  await arriveComplete(practice, '31402', 'siding')
  await practice.choose('VHF set')
  await practice.type({
    'Private Number from': '19',
    'Time, if earlier': timeOf(tabletTime() - 5 * MINUTE_MS).replace(':', ''),
  })
  await practice.go('Record arrival')
  const row = (await openRegister(practice, COAL)).getByRole('row', { name: /31402/ })
  await expect(row).toContainText('Entered late')
  await practice.go('Put right', row)
  await correct(practice, /Arrived complete/, 'PN received: 19', '91')
  await openRegister(practice, COAL)
  await expect(row.getByRole('deletion')).toHaveText('19')
  await practice.tab('Private Numbers')
  await expect(practice.main.getByRole('row', { name: /ninety-one/ }).getByRole('deletion')).toHaveText('19')
})

test('an overdue pilot is only flagged', async ({ practice }) => {
  await sendToCement(practice, '40002')
  await practice.wait(200 * MINUTE_MS)
  await expect(practice.pilot('40002')).toContainText('longer than this section’s usual 180 minutes')
  await expect(practice.line('Cement Siding')).toContainText('OCCUPIED')
})
