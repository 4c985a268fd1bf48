import { expect } from '@playwright/test'
import { Finger } from './support/finger'
import { more, WAGON } from './support/steps'
import { test } from './support/tablet'

// Multiple Pilot, since its authority names the last pilot in the paper register, which One Pilot Only does not ask for.
test('a new station sends its first pilot within 30 touches, and fills in the rest with no order', async ({
  tablet,
}) => {
  const finger = new Finger(tablet)
  await finger.go('Set up a real station')
  await finger.type({
    'Station name': 'Testnagar',
    'Station code': 'TSN',
    'SWR edition': 'TSN/4 of 2026',
    'Full name': 'A. Example',
    'New PIN$': '2468',
    'New PIN again': '2468',
  })
  await finger.go('Open the books')

  await finger.go('Add a siding')
  await expect(tablet.main.locator('input:checked')).toHaveAccessibleName(/^A siding or loop/)
  await finger.type({ 'Name of the siding': 'Coal Siding', 'Permitted speed': '25' })
  await finger.choose('Multiple Pilot System', 'Siding telephone')
  await finger.go('Save')

  await finger.go('State the position')
  await finger.choose('From Coal Siding to Testnagar')
  await finger.type({ 'Time it arrived': '0915' })
  await finger.choose(/^Nothing else/)
  await finger.go('Record as clear')

  await finger.go('Send a pilot')
  await expect(tablet.main).toContainText('Crossings or cautions are not given')
  await finger.type({
    Train: 'KSN 27',
    'Engine no.': '40129',
    'Pilot in-charge': 'B. Example',
    Work: 'Place empties',
    'Last vehicle no.': WAGON,
    'Your Private Number': '63',
  })
  await finger.choose('Placement', /^Work memo/, 'Route is set')
  await finger.go('Issue and print')
  const pages = await tablet.print()
  console.log(`Touches to a first pilot: ${finger.touches}`)
  expect(finger.touches).toBeLessThanOrEqual(30)
  expect(pages[0]).toMatch(/A-0001.*KSN 27.*09:15/)
  expect(pages.find((page) => page.includes('CAUTION ORDER'))).toMatch(
    /(25 km\/h.*LEVEL CROSSINGS NOT GIVEN.*STANDING CAUTIONS NOT GIVEN.*){2}Signature/,
  )

  await tablet.go('Back to the board')
  await tablet.go('Set-up: 6 to fill in')
  await tablet.go('Fill in: Coal Siding')
  await tablet.tap('Add a level crossing')
  await tablet.type({ 'Crossing no.': 'LC 7', Kilometre: '1.200' })
  await tablet.choose('Unmanned', /^It has no standing caution/, 'Rise', 'Not allowed')
  for (const question of [/is isolated/, /engines of its own/])
    await tablet.main.getByRole('group', { name: question }).getByLabel('No', { exact: true }).check()
  await expect(tablet.line('What will change')).toContainText(/Level crossingsWas: not givenNow: LC 7/)
  await tablet.go('Save')
  await expect(tablet.control('Fill in: Reception lines', tablet.main)).toBeVisible()
  await expect(tablet.control('Fill in: Coal Siding', tablet.main)).toHaveCount(0)
  await tablet.go('Go to the board')
  await expect(tablet.pilot('40129')).toContainText('The cautions on this line have changed')
  await expect(tablet.control(/to fill in$/, tablet.main)).toHaveCount(0)
})

test('a section is copied, and its line is drawn as it is described', async ({ practice }) => {
  const diagram = practice.main.getByRole('group', { name: 'Diagram' })
  const inHand = diagram.locator('.branch:has(> .in-hand)')
  await more(practice, 'Station set-up')
  await expect(practice.line('Coal Siding')).toHaveText('LC 310 km/hMultiple · 25 km/h · 6.2 kmCoal Siding')

  await practice.go('Copy Demopuram – Coal Siding')
  await expect(inHand).toHaveText('Multiple · 25 km/hCrossings or cautions not given…')
  await practice.type({ 'Name of the siding': 'East Quarry', 'Permitted speed': 'fast' })
  await practice.choose('Stop board J', /^This section has no level crossing/)
  await practice.tap('Add a standing caution')
  await expect(diagram.locator('.place')).toHaveText([/board J/, /North/, /South/, 'East Quarry'])
  // Nothing that cannot be read is drawn as a figure.
  await expect(inHand).not.toContainText('km/h')
  await practice.type({
    'Permitted speed': '20',
    Kilometre: '3/2-4',
    'Restricted to': '8',
    Reason: 'Gradient',
  })
  await expect(inHand).toHaveText('8 km/hMultiple · 20 km/hEast Quarry')
  await practice.go('Save')

  await expect(practice.line('North Quarry')).toContainText('8 km/hMultiple · 20 km/hEast Quarry')
  await expect(practice.line('Coal Siding')).toContainText('Multiple · 25 km/h · 6.2 km')
  await expect(practice.main).toContainText('East QuarryIsolation · Siding’s own engines')
})
