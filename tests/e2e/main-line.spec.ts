import { expect } from '@playwright/test'
import { more, reportTrack, signIn } from './support/steps'
import { test, type Tablet } from './support/tablet'

test.beforeEach(async ({ practice }) => {
  await practice.pullThePlug()
  await signIn(practice)
})

async function printOrder(tablet: Tablet, button: string, ...choices: string[]) {
  await tablet.go(button)
  await tablet.choose(...choices)
  await tablet.type({ Train: '12723' })
  await tablet.go('Issue and print')
  const pages = await tablet.print()
  expect(pages).toHaveLength(1)
  await tablet.go('Back to the board')
  return pages.join()
}

test('a signal put back holds its route through a restart, prints its memo, and can be overridden in one tap', async ({
  practice,
}) => {
  await practice.outOfCourse('Put back a signal')
  await practice.answer(/^It is standing/, 'Yes')
  await practice.type({ Train: '17011' })
  await practice.go('Record')
  await practice.go('Print a memo')
  expect(await practice.print()).toEqual([
    expect.stringMatching(
      /17011.*put back to ON\. Do not start\..*authority to proceed is withdrawn.*SR 3\.36-2\(c\)\(iii\): Central Railway/,
    ),
  ])
  await practice.pullThePlug()
  await signIn(practice)
  const verdict = practice.line('Signal put back for 17011').getByRole('status')
  await practice.tap('Acknowledged')
  await expect(practice.main).not.toContainText('has not acknowledged')
  await expect(verdict).toHaveText('ROUTE HELD')
  await practice.tap('Authority taken back')
  await expect(verdict).toHaveText('ROUTE MAY BE ALTERED')
  await practice.tap('Route altered')
  await expect(verdict).toHaveCount(0)

  await practice.outOfCourse('Put back a signal')
  await practice.answer(/^It is approaching/)
  await practice.type({ Train: '12723' })
  await practice.go('Record')
  await practice.tap(/^Emergency only/)
  await expect(practice.line('Signal put back for 12723')).toContainText(
    /ROUTE FREED.*has not been told.*reason has not been recorded/,
  )
  await expect(practice.main).toContainText('Stop at once')
  await practice.tap('It is at a stand')
  await expect(practice.main).not.toContainText('Stop at once')
})

test('abnormal track on North Central, from the first word to lifting the restriction', async ({
  practice,
}) => {
  await reportTrack(practice, /Mockpet single line/, '232/12-14')
  await practice.tap('Told: Engineering Control.')
  await expect(practice.line('Who must know')).toContainText(/Told \d\d:\d\d/)
  await practice.go('Back to the board')
  await reportTrack(practice, /Mockpet single line/, '236.400')
  await practice.go('Back to the board')
  expect(await printOrder(practice, 'Caution order for a train', 'Demopuram to Mockpet')).toMatch(
    /Demopuram 50 km\/h 238\.400 10 km\/h 236\.400 STOP DEAD.*Km 236\.400.*Km 232\/12-14.*short of km 232\/12-14.*past km 231\.500.*North Central/,
  )
  expect(await printOrder(practice, 'Caution order for a train', 'Mockpet to Demopuram')).toMatch(
    /Km 232\/12-14.*short of km 232\/12-14.*Km 236\.400/,
  )

  const card = practice.line('Abnormal track')
  const [first, second] = [practice.pilot('232/12-14'), practice.pilot('236.400')]
  await practice.go('More', first)
  await practice.go('Confirmed unsafe')
  await practice.go('Record')
  await expect(card).toContainText(
    /12723 got its caution order.*No train: The track is confirmed unsafe.*SR 6\.07\/1\(l\)/,
  )
  for (const [row, finding] of [
    [second, /^A fault/],
    [first, /^No fault/],
  ] as const) {
    await practice.go('Engineer’s inspection', row)
    await practice.type({ Engineer: 'E. Example, SSE' })
    await practice.choose(finding)
    await practice.go('Record')
  }
  await practice.go('Certificate', second)
  await practice.choose('Normal speed')
  await practice.go('Record')
  expect(
    await printOrder(
      practice,
      'Send the footplate run',
      'Demopuram to Mockpet',
      'Day, and clear',
      'The engineer is on board',
    ),
  ).toMatch(/FOOTPLATE RUN.*Run at 30 km\/h from km 235\.000.*STOP DEAD short of km 232\/12-14/)
  await practice.go('Certificate')
  await practice.choose('A restricted speed', /^The engineer has ridden/)
  await practice.type({ 'Restricted to': '45' })
  await practice.go('Record')
  expect(await printOrder(practice, 'Caution order for a train', 'Demopuram to Mockpet')).toContain(
    'Pass over km 232/12-14 at 45 km/h',
  )
  await practice.go('Lift the restriction')
  await practice.type({ Engineer: 'E. Example, SSE' })
  await practice.go('Record')
  await expect(card).toContainText(/memo is outstanding.*memo is outstanding/)
  await expect(card).not.toContainText(/CAUTION ORDER ONLY|LINE CLOSED/)
})

test('a block section is set up, and the South Central pack waits for the memo and has its own figures', async ({
  practice,
}) => {
  await practice.tab('More')
  await practice.go('Station set-up')
  await practice.go('Add a block section')
  await practice.type({
    'Next station': 'Trialpalem',
    'Kilometre of this': '10',
    'Kilometre of the next': 'KM 21/500',
  })
  await practice.choose('Double line', 'Up trains', 'Absolute Block')
  await practice.go('Save')
  await practice.go('Change Rules followed')
  await practice.choose(/^South Central.*6\.07\.1/)
  await practice.page.getByRole('group', { name: 'Putting back signals' }).getByLabel('Switched off').check()
  await practice.go('Save')
  await practice.go('Go to the board')
  await practice.tap('Out of course')
  await expect(practice.page.getByRole('dialog')).toContainText('Report bad track')
  await expect(practice.page.getByRole('dialog')).not.toContainText('Put back a signal')
  await practice.go('Close')

  await reportTrack(practice, /Trialpalem Up line/, '15.200')
  await expect(practice.main).toContainText(/written memo is in\. SR 6\.07\.1\(b\).*Divisional Engineer/)
  await practice.go('Loco Pilot’s memo')
  await practice.type({ 'Loco Pilot': 'L. Example' })
  await practice.tap('15.200')
  await practice.go('Record')
  const order = await printOrder(practice, 'Caution order for a train')
  expect(order).toMatch(
    /Demopuram to Trialpalem.*STOP DEAD short of km 15\.200.*return to the station in rear.*at 10 km\/h.*South Central/,
  )
  expect(order).not.toMatch(/50 km|13\.200|15\.700/)
})

test('a speed limit goes on a caution order, a missing condition is named, and the rules can be searched', async ({
  practice,
}) => {
  await practice.outOfCourse('Speed and lights')
  await practice.answer('Over non-interlocked points', 'Yes', 'No', 'Yes', 'Yes')
  await expect(practice.main).toContainText(
    /gives no other figure.*integrity of the points has not been checked/,
  )
  await practice.tap(/^Change Have operating staff/)
  await practice.answer('Yes', 'Yes', 'Yes')
  await practice.type({ Train: '12723', 'Where it applies': 'Samplegarh, points 21' })
  await practice.go('Issue and print')
  expect(await practice.print()).toEqual([
    expect.stringMatching(/Samplegarh, points 21.*No faster than 30 km\/h.*free Home signal.*SR 4\.10\.3/),
  ])

  await practice.tap('Lock')
  await practice.outOfCourse('The rules to hand')
  await practice.page.getByRole('searchbox').fill('footplate')
  await expect(practice.main.getByRole('term')).toHaveText(['SR 6.07/1(i)', 'Reading 20'])
  await practice.page.getByRole('searchbox').fill('6.07/1(l)')
  await expect(practice.main).toContainText(/North Central Railway · Amendment Slip 71.*SR 6\.07\/1\(l\)/)
})

test('a double line gains a third, worked both ways, and a book is switched off', async ({ practice }) => {
  await more(practice, 'Station set-up')
  await practice.go('Change Other books kept here')
  await practice.page.getByLabel('Caution register').uncheck()
  await practice.go('Save')
  await expect(practice.main).not.toContainText('Caution register')

  await practice.go('Change Demopuram – Samplegarh')
  await practice.choose(/^More lines/)
  await practice.tap('Add a line')
  const name = practice.page.getByLabel('The line’s name').last()
  await name.fill('up line')
  await practice.page.getByLabel('Both ways').last().check()
  await practice.tap('Save')
  await expect(practice.main).toContainText('Another line has that name.')
  await name.fill('Third line')
  await practice.main.locator('[data-field=reference] input').fill('Sr.DOM 14/2026')
  await practice.go('Save')
  await practice.go('Go to the board')

  await reportTrack(practice, /Third line$/, '245.400')
  await expect(practice.main).toContainText('Third line. The line is closed from both ends.')
})
