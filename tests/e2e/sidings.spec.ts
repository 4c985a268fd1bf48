import { expect } from '@playwright/test'
import {
  arriveHome,
  fillDispatch,
  fillReturn,
  issue,
  leaveStation,
  nextPn,
  openRegister,
  reportIn,
  WAGON,
} from './support/steps'
import { test } from './support/tablet'
import { blanksOf, DATE, PRESCRIBED, TIME } from './support/wording'

test('failure of communication: pilots out one at a time, One Pilot Only in red, and restored', async ({
  practice,
}) => {
  const coal = practice.line('Coal Siding')
  await practice.outOfCourse('Communication failed')
  await practice.choose('Coal Siding', /^No authorised means/)
  await practice.go('Record')
  expect(await practice.why('Coal Siding')).toMatch(
    /Cannot send a pilot: Communication has failed.*B\(6\)\(i\)/,
  )
  await expect(practice.pilot('27688')).toContainText('Not yet: BOXN/E 31402 holds the section')

  for (const engine of ['31402', '27688']) {
    await practice.go('Failure authority', practice.pilot(engine))
    await practice.go('Issue and print')
    const [authority = ''] = await practice.print()
    expect(blanksOf(authority, 'B.6.iii')).toEqual([
      DATE,
      'BOXN/E',
      TIME,
      engine,
      '',
      'Demopuram',
      'Coal',
      'Demopuram',
    ])
    expect([authority.includes('Private Number'), authority.includes('To the bearer')]).toEqual([
      false,
      engine === '31402',
    ])
    await practice.go('Back to the board')
    await arriveHome(practice, engine)
  }

  await expect(coal).toContainText('work One Pilot Only, in red')
  await fillDispatch(practice, 'Coal Siding', '40001')
  await issue(practice)
  const [red] = await practice.print()
  expect(blanksOf(red, 'A.1.iii')).toContain('Coal')
  expect(red).toContain('RED INK')
  await leaveStation(practice, '40001')
  await practice.go('Restored', coal)
  await practice.choose('VHF set')
  await practice.go('Record')
  expect(await practice.why('Coal Siding')).toMatch('Cannot send a pilot: BOXN 40001 holds the section')
  await arriveHome(practice, '40001')
  await expect(
    (await openRegister(practice, 'Demopuram – Coal Siding')).getByRole('row', { name: /40001/ }),
  ).toHaveCSS('color', 'rgb(179, 18, 27)')
})

test('an operating in-charge’s siding with its own engines, and a block-worked siding', async ({
  practice,
}) => {
  const exchange = async (pn: string) => {
    await practice.type({ 'Operating in-charge': 'O. Example', 'Private Number from': pn })
    await practice.choose(/stand inside the fouling marks/)
  }
  await fillDispatch(practice, 'Power House', '40001')
  await practice.choose('Placement')
  await exchange('31')
  await issue(practice, '52')
  const pages = await practice.print()
  expect(pages[0]).toMatch(
    /O\. Example, has permitted this with Private Number 31 \(in figures\) thirty-one.*52.*the wording is Station Desk’s/,
  )
  expect(pages.at(-1)).toContain(
    'Railway Traffic Engine/Pilot is permitted to enter Siding. All shunting operations by the Siding engine(s) are suspended.',
  )
  await leaveStation(practice, '40001')
  await practice.more('40001', 'Siding’s memo received')
  await practice.go('Record')
  await reportIn(practice, '40001')
  await expect(practice.pilot('40001')).toContainText('holds the siding’s memo')
  await fillReturn(practice, '40001')
  await practice.type({ 'Your Private Number': '90' })
  await exchange('32')
  await practice.go('Give permission')
  await expect(practice.main).toContainText('Read out to the operating in-charge')
  expect(blanksOf((await practice.print())[0], 'II.iv')).toEqual([
    'VHF set',
    DATE,
    'BOXN',
    TIME,
    '40001',
    '86091510017',
    'Power House',
    'Demopuram',
    'Demopuram',
    'Power House Siding',
    TIME,
    '90',
    'ninety',
  ])
  await practice.go('Back to the board')

  await fillDispatch(practice, 'Port Siding', '40002')
  await practice.choose('Clearance')
  await practice.go('Record and print the memo')
  expect((await practice.print()).join()).toMatch(/^(?!.*AUTHORITY).*WORK MEMO/)
  await practice.go('Back to the board')
  expect(await practice.why('Port Siding')).toMatch(/holds the section.*II\(v\)/)
})

test('a fork at a stop board: an authority and a register table for each section', async ({ practice }) => {
  await fillDispatch(practice, 'North Quarry', '40001')
  await practice.choose('North Quarry', 'Placement')
  await issue(practice, '21')
  const pages = await practice.print()
  expect(blanksOf(pages[0], 'III first')).toEqual([
    'DEMOPURAM',
    'STOP BOARD J',
    DATE,
    'BOXN',
    TIME,
    '40001',
    WAGON,
    'Demopuram',
    'Stop board J',
    'NIL',
    'NIL',
    'NIL',
    '21',
    'twenty-one',
    'Stop board J',
  ])
  expect(pages).toHaveLength(6)
  await leaveStation(practice, '40001')
  await reportIn(practice, '40001', 'Stop board J')
  expect(await practice.why('North Quarry')).toMatch(/Cannot send a pilot.*III\(iii\)/)

  await practice.go('Permit to North Quarry', practice.pilot('40001'))
  await practice.choose('CUG phone')
  await practice.type({ 'Your Private Number': '22' })
  await practice.go('Give permission')
  expect(blanksOf((await practice.print())[0], 'III second')).toEqual([
    'STOP BOARD J',
    'NORTH QUARRY',
    'CUG phone',
    DATE,
    'BOXN',
    TIME,
    '40001',
    WAGON,
    'Stop board J',
    'North Quarry',
    'NIL',
    'NIL',
    'NIL',
    '22',
    'twenty-two',
  ])
  await practice.go('Back to the board')
  await reportIn(practice, '40001', 'North Quarry')
  await expect(practice.line('North Quarry').getByRole('link', { name: 'Send a pilot' })).toBeVisible()
  await expect(await openRegister(practice, 'Demopuram – Stop board J')).toContainText(/40001Stop board J21/)
  await expect(await openRegister(practice, 'Stop board J – North Quarry')).toContainText(
    /40001North Quarry22/,
  )
})

test('a line of twelve sections is set up on the screens, and its diagram has nothing overlapping', async ({
  practice,
}) => {
  await practice.tab('More')
  await practice.go('Station set-up')
  for (let number = 3; number <= 12; number++) {
    await practice.go('Add a siding')
    await practice.type({ 'Name of the siding': `Mine ${number}`, 'Permitted speed': '20' })
    await practice.choose(
      `Mine ${number % 3 === 0 ? number - 2 : number - 1}`,
      'Multiple Pilot System',
      'VHF set',
    )
    await practice.go('Save')
  }
  await practice.go('Go to the board')
  for (const [width, height] of [
    [1280, 800],
    [390, 844],
  ] as const) {
    await practice.page.setViewportSize({ width, height })
    const labels = practice.line('Mine 1').locator('.place, .caption')
    await expect(labels).toHaveCount(24)
    const boxes = await labels.evaluateAll((all) =>
      all.map((one) => one.getBoundingClientRect().toJSON() as DOMRect),
    )
    const overlaps = (a: DOMRect, b: DOMRect) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
    expect(
      boxes.filter(
        (box) => box.right > width || box.height > 48 || boxes.some((other) => overlaps(box, other)),
      ),
    ).toEqual([])
  }
})

test('engine pushing, and shunting beyond the stop board', async ({ practice }) => {
  await fillDispatch(practice, 'Fertiliser', '40001')
  await practice.choose('Placement', 'Pushing', 'A brake van leads', /^The line pushed onto/)
  await issue(practice)
  const pages = await practice.print()
  expect(pages[2]).toMatch(
    /Fertiliser Siding 15 km\/h Engine pushing.*Keep air pressure continuous.*proceed hand signal.*Seal/,
  )
  await leaveStation(practice, '40001')
  await reportIn(practice, '40001')

  await practice.more('40001', 'Shunt beyond the stop board')
  await practice.type({ 'Your Private Number': '36' })
  await practice.go('Give permission')
  await expect(practice.main).toContainText('Private Number 36, thirty-six')
  await practice.go('Back to the board')
  expect(await practice.why('Fertiliser')).toMatch('Cannot send a pilot')
  await practice.go('Shunting over', practice.pilot('40001'))
  await practice.type({ 'Private Number from': nextPn() })
  await practice.choose(/reports shunting over/)
  await practice.go('Record')

  await fillReturn(practice, '40001')
  await practice.choose('Pushing', /^No brake van/, /^The line pushed onto/)
  await practice.tap('Give permission')
  await expect(practice.main.getByLabel(/^The take-off line/)).toHaveAccessibleDescription(/I\(11\)\(ii\)/)
  await practice.choose(/^The take-off line/)
  await practice.go('Give permission')
  await expect(practice.main).toContainText('Walking pace')
  await practice.go('Back to the board')
  await expect(practice.pilot('40001')).toContainText('Keep the take-off line free')
})

test('blank stock: all seven prescribed forms, the register pages and the main line’s, one page each', async ({
  practice,
}) => {
  await practice.tab('More')
  await practice.go('Blank forms and register pages')
  for (const format of ['A5', 'A4'] as const) {
    const pages = await practice.print(format)
    expect(pages).toHaveLength(21)
    for (const [index, form] of Object.keys(PRESCRIBED).entries())
      expect(blanksOf(pages[index], form as keyof typeof PRESCRIBED).join('')).toBe('')
    expect(pages.slice(13, 15)).toEqual([
      expect.stringContaining('1. 2. 3. 4. 5. 6. 7.'),
      expect.stringContaining('1. 2. 3. 4. 5. 6. 7. 8.'),
    ])
    expect(pages.slice(16)).toEqual([
      expect.stringMatching(/FOR PUSHING BACK.*25 km\/h.*8 km\/h.*walking pace.*SR 4\.12/),
      expect.stringMatching(/No\. ….*PILOT-IN MEMO.*clamped and padlocked/),
      expect.stringMatching(/No\. ….*SIGNAL PUT BACK.*Do not start.*Stop at once.*Central Railway/),
      expect.stringMatching(/CAUTION ORDER.*STOP DEAD short of km ,.*North Central/),
      expect.stringMatching(/CAUTION ORDER.*No faster than km\/h/),
    ])
  }
})
