import { expect } from '@playwright/test'
import {
  arriveComplete,
  arriveHome,
  fillDispatch,
  fillReturn,
  issue,
  leaveStation,
  openRegister,
  openStation,
  reportIn,
  WAGON,
} from './support/steps'
import { test, type Tablet } from './support/tablet'
import { blanksOf, DATE, TIME } from './support/wording'

async function setUp(tablet: Tablet) {
  await openStation(tablet)
  await tablet.go('Change Reception lines')
  await tablet.type({ 'Reception lines': 'Line 1, Line 2' })
  await tablet.go('Save')

  for (const [name, system] of [
    ['Cement Siding', 'One Pilot Only System'],
    ['Coal Siding', 'Multiple Pilot System'],
  ] as const) {
    await tablet.go('Add a siding')
    await tablet.type({ 'Name of the siding': name, 'Permitted speed': '25' })
    await tablet.choose(system, 'Siding telephone', 'VHF set')
    await tablet.tap('Add a level crossing')
    await tablet.type({ 'Crossing no.': 'LC 7', Kilometre: 'KM 1/200' })
    await tablet.choose('Unmanned')
    await tablet.tap('Add a standing caution')
    await tablet.type({ Kilometre: '0/4-6', 'Restricted to': '10', Reason: 'Sharp curve' })
    await tablet.go('Save')
  }
  for (const [name, role, pin] of [
    ['S. Sample', 'Station Master', '1357'],
    ['B. Example', 'Pilot in-charge', '9753'],
  ] as const) {
    await tablet.go('Add a person')
    await tablet.type({ 'Full name': name, 'New PIN again': pin })
    await tablet.main.getByLabel('New PIN', { exact: true }).fill(pin)
    await tablet.choose(role)
    await tablet.go('Save')
  }
  await tablet.go('Go to the board')
  for (const line of ['Cement Siding', 'Coal Siding']) {
    await tablet.go('State the position', tablet.line(line))
    if (line === 'Coal Siding') await tablet.choose('There was none')
    await tablet.choose(/^Nothing else/)
    await tablet.go('Record as clear')
  }
}

test('a whole duty at a real station, with the server stopped and the browser started again', async ({
  tablet,
}) => {
  await tablet.pullThePlug()
  await setUp(tablet)

  await test.step('One Pilot Only', async () => {
    await fillDispatch(tablet, 'Cement Siding', 'wag7 २७३६७')
    await tablet.choose('Placement')
    await tablet.tap('List the wagons')
    const rows = Array.from(
      { length: 59 },
      (_, row) => `${row + 1}\tSC\tBOXNHL\t${22091912000 + row}\t70\t20.6`,
    )
    const table = ['Rake list 21.12.2026', 'SNo\tRly\tType\tWagon No\tCC\tTare', ...rows].join('\n')
    await tablet.type({ Wagons: table })
    await expect(tablet.main).toContainText(/59 vehicles\. The last is 22091912058.*Check which is right/)
    await tablet.type({ Wagons: table.replace('22091912058', WAGON) })
    await expect(tablet.main).not.toContainText('Check which is right')
    await issue(tablet, '63')
    for (const format of ['A5', 'A4'] as const) {
      const [authority, memo, slip, caution, ...more] = await tablet.print(format)
      expect(blanksOf(authority, 'A.1.iii')).toEqual([
        DATE,
        'BOXN',
        TIME,
        'WAG7 27367',
        WAGON,
        'Testnagar',
        'Cement',
        '63',
        'sixty-three',
      ])
      expect(authority).toMatch(/No\. A-0001.*Loco Pilot’s acknowledgement.*Seal [\dA-F]{4}-/)
      expect(authority).not.toMatch(/PRACTICE|DUPLICATE/)
      expect(memo).toMatch(/WORK MEMO AND LOAD SLIP.*Place empties.*Wagons: 59.*Seal/)
      expect(slip).toMatch(/WAGON PARTICULARS.*59\. 61250619336 SC BOXNHL CC 70 Tare 20\.6.*Seal/)
      expect(caution).toMatch(
        /Testnagar to Cement Siding 25 km\/h.*Sharp curve.*LC 7: stop short.*Cement Siding to Testnagar.*LC 7.*Sharp curve/,
      )
      expect(more).toEqual([])
    }
    await leaveStation(tablet, '27367')
  })

  await test.step('Multiple Pilot, out', async () => {
    await fillDispatch(tablet, 'Coal Siding', '31402')
    await tablet.choose('Both')
    await issue(tablet, '18')
    const [authority, , , blank] = await tablet.print()
    expect(blanksOf(authority, 'B.1.iii')).toEqual([
      'TESTNAGAR',
      'COAL',
      DATE,
      'BOXN',
      TIME,
      '31402',
      WAGON,
      'Testnagar',
      'Coal',
      'NIL',
      'NIL',
      'NIL',
      '18',
      'eighteen',
    ])
    expect(blanksOf(blank, 'B.4.iii').filter(Boolean)).toEqual(['Coal', 'Testnagar'])
    await leaveStation(tablet, '31402')
    await reportIn(tablet, '31402', 'siding', '15')
  })

  await test.step('the tablet is restarted, and the duty handed over', async () => {
    await tablet.pullThePlug()
    await expect(tablet.pilot('27367')).toContainText('PN ••')
    await expect(tablet.main).not.toContainText('PN 63')
    await tablet.go('Hand over duty')
    await tablet.type({ 'PIN of A. Example': '2468' })
    await tablet.go('Sign the declaration')
    await tablet.type({ 'PIN of S. Sample': '1357' })
    await tablet.sign()
    await tablet.go('Sign and take over')
    await expect(tablet.page.getByRole('banner')).toContainText('SM S. Sample')
  })

  await test.step('both pilots come home', async () => {
    await fillReturn(tablet, '31402')
    await tablet.type({ 'Your Private Number': '82' })
    await tablet.go('Give permission')
    await expect(tablet.main).toContainText(
      /The last Pilot left Testnagar and has arrived into Coal Siding at .*\d\d:\d\d hrs\.No faster than 25 km\/h.*Sharp curve.*Private Number 82, eighty-two/,
    )
    await tablet.go('Back to the board')
    await arriveComplete(tablet, '31402', 'station')
    await tablet.choose('Private Number')
    await tablet.type({
      'Private Number from': '29',
      'In-charge’s initials': 'BE',
      'Your Private Number': '74',
    })
    await tablet.go('Record arrival')

    await tablet.go('Receive', tablet.pilot('27367'))
    await tablet.choose('Line 2', 'Pilot-in memo', 'Occupied', 'Route is set')
    await tablet.go('Issue and print')
    expect(await tablet.print()).toEqual([
      expect.stringMatching(/PILOT-IN MEMO.*Line 2.*THE LINE IS OCCUPIED/),
    ])
    await tablet.go('Back to the board')
    await arriveHome(tablet, '27367')
    for (const line of ['Cement Siding', 'Coal Siding'])
      await expect(tablet.line(line)).toContainText('CLEAR')
  })

  await test.step('the three books', async () => {
    await expect(
      (await openRegister(tablet, 'Testnagar – Cement Siding')).getByRole('columnheader'),
    ).toHaveText([
      'S. No.',
      'Train no. / Engine no.',
      'PN issued',
      'Time Pilot left to Siding',
      'Time Pilot arrived from Siding',
      'PN received from the Pilot in-charge or Pilot in-charge signature',
      'Remarks',
    ])
    await expect(tablet.main.getByRole('img', { name: 'Signature of B. Example' })).toBeVisible()
    expect((await tablet.print('A4')).join()).toMatch(
      /WAG7 27367 63 \d\d:\d\d \d\d:\d\d.*RED INK.*held by BOXN WAG7 27367.*In-charge B\. Example.*Signing off: A\. Example.*Taking over: S\. Sample/,
    )
    await expect(
      (await openRegister(tablet, 'Testnagar – Coal Siding')).getByRole('columnheader'),
    ).toHaveText([
      'S. No.',
      'Train no. / Engine no.',
      'Pilot to Siding/ Station',
      'PN to Pilot',
      'Time Pilot left to/from Siding',
      'Time Pilot arrived into Siding/ Station',
      'PNs received from the Pilot in-charge or Pilot in-charge signature',
      'Remarks',
    ])
    expect((await tablet.print('A4')).join()).toMatch(
      /31402 Siding 18 \d\d:\d\d \d\d:\d\d 15.*31402 Station 82 \d\d:\d\d 29 Initials BE/,
    )

    await tablet.tab('Private Numbers')
    await expect(tablet.main).toContainText('seventy-four')
    expect((await tablet.print('A4')).join()).toMatch(
      /63 sixty-three Given.*18 eighteen Given.*15 fifteen Received.*82 eighty-two Given.*74 seventy-four Given.*29 twenty-nine Received/,
    )

    await tablet.tab('Diary')
    await tablet.go('Write a note')
    await tablet.type({ Note: '<b>Point 21</b> stiff' })
    await tablet.go('Record')
    await expect(tablet.main).toContainText('<b>Point 21</b> stiff')
    expect((await tablet.print('A4')).join()).toMatch(
      /SWR TSN\/4 of 2026.*added Coal Siding.*RED INK S\. Sample took over from A\. Example.*<b>Point 21<\/b> stiff/,
    )
  })
})
