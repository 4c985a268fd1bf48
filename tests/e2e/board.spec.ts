import { writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { PRACTICE_SETUP } from '../../src/practice/station'
import { MINUTE_MS } from '../../src/station/time'
import { checkAccess } from './support/access'
import { overflowing } from './support/overflowing'
import { fillDispatch, issue, more, openStation, reportIn } from './support/steps'
import { test, type Tablet } from './support/tablet'

/** The words of the diagram that lie on one another, or past the window's edge. */
const clashes = ({ main }: Tablet) =>
  main.locator('.place, .caption, .dispatch').evaluateAll((all) => {
    const boxes = all.map((one) => ({ text: one.textContent, box: one.getBoundingClientRect() }))
    const meet = (a: DOMRect, b: DOMRect) =>
      a !== b && a.left + 1 < b.right && b.left + 1 < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom
    return boxes
      .filter(({ box }) => box.right > innerWidth || boxes.some((other) => meet(box, other.box)))
      .map(({ text }) => text)
  })

const order = (tablet: Tablet) => tablet.line('Pilots out').locator('.pilot-status strong')

test('the whole practice station, with three pilots out, fits a tablet either way up', async ({
  practice,
}) => {
  await fillDispatch(practice, 'North Quarry', '12944')
  await practice.choose('North Quarry', 'Placement')
  await issue(practice)
  await practice.go('Back to the board')
  await expect(order(practice)).toHaveText(['BOXN/E 31402', 'BOXN 12944', 'BOXN/E 27688'])
  await expect(practice.line('Coal Siding')).toContainText('KSN 14')
  for (const [width, height] of [
    [800, 1280],
    [1280, 800],
  ] as const) {
    await practice.page.setViewportSize({ width, height })
    await expect(practice.line('Last entries').getByRole('link').first()).toBeInViewport({ ratio: 1 })
    expect(await overflowing(practice)).toEqual([])
    for (const name of ['Coal Siding', 'Port Siding', 'Pilots out'])
      await expect(practice.line(name)).toBeInViewport({ ratio: 1 })
    await checkAccess(practice.page)
  }

  await test.step('the list keeps its order under the finger, and settles afterwards', async () => {
    await reportIn(practice, '31402')
    await expect(practice.pilot('31402')).toContainText('is at Coal Siding')
    await expect(order(practice)).toHaveText(['BOXN/E 31402', 'BOXN 12944', 'BOXN/E 27688'])
    await expect(order(practice)).toHaveText(['BOXN 12944', 'BOXN/E 27688', 'BOXN/E 31402'], {
      timeout: 30_000,
    })
  })
})

test('one siding, and sixty sections with long Hindi names, are drawn with nothing overlapping', async ({
  tablet,
}) => {
  await openStation(tablet)
  const [coal] = PRACTICE_SETUP.sections
  const name = (at: number) => `राष्ट्रीय ताप विद्युत निगम कोयला साइडिंग संख्या ${at}`
  // Twelve lines of five: three in series, and a fork from the second.
  const sixty = Array.from({ length: 60 }, (_, at) => ({
    ...coal,
    id: `s${at}`,
    name: name(at),
    from: at % 5 === 0 ? 'station' : `s${at - (at % 5 === 3 ? 2 : 1)}`,
  }))
  for (const sections of [sixty.slice(0, 1), sixty]) {
    const file = test.info().outputPath(`${sections.length}.json`)
    writeFileSync(
      file,
      JSON.stringify({ stationDesk: 'setup', format: 1, setup: { ...PRACTICE_SETUP, sections } }),
    )
    await more(tablet, 'Station set-up')
    await tablet.go('Export or import the set-up')
    await tablet.open(file)
    await tablet.go('Use this set-up')
    await tablet.tab('Board')
    for (const [width, height] of [
      [390, 844],
      [800, 1280],
      [1280, 800],
    ] as const) {
      await tablet.page.setViewportSize({ width, height })
      await expect(tablet.main.locator('.place')).toHaveCount(sections.length)
      await expect.poll(() => clashes(tablet)).toEqual([])
      await expect(tablet.control('Out of course', tablet.main)).toBeInViewport({ ratio: 1 })
    }
  }
})

test('an overdue pilot sounds an alert until it is silenced, and the time before locking is a setting', async ({
  practice,
}) => {
  await practice.page.evaluate(() => {
    const tones = OscillatorNode.prototype
    tones.start = () =>
      void (document.body.dataset.chimes = String(Number(document.body.dataset.chimes ?? 0) + 1))
    tones.stop = () => undefined
  })
  const body = practice.page.locator('body')
  await more(practice, 'Locking and alerts')
  await practice.choose('2 hours', 'Sound an alert too')
  await practice.tab('Register')
  await expect(body).not.toHaveAttribute('data-chimes')

  await practice.wait(35 * MINUTE_MS)
  await expect(practice.main.getByRole('alert')).toContainText('BOXN/E 31402 is overdue')
  await expect(body).toHaveAttribute('data-chimes')
  await practice.go('Silence')
  const chimes = await body.getAttribute('data-chimes')
  await practice.wait(5 * MINUTE_MS)
  await practice.tab('Board')
  await expect(practice.pilot('31402')).toContainText('Out for longer')
  await expect(body).toHaveAttribute('data-chimes', chimes ?? '')
  await expect(practice.control('Lock', practice.page)).toBeVisible()

  await practice.wait(121 * MINUTE_MS)
  await practice.go('Arrived at siding', practice.pilot('31402'))
  await practice.type({ PIN: '1234' })
  await practice.go('Sign in', practice.main)
  await expect(practice.main.getByRole('heading', { name: 'BOXN/E 31402: Arrived at siding' })).toBeVisible()
})

test('a step opened in place can be left, an earlier leaving is under More, and the diary opens at its end', async ({
  practice,
}) => {
  const card = practice.pilot('31402')
  await practice.go('Complete, line clear', card)
  await expect(practice.field('Private Number from')).toBeFocused()
  await practice.tap('Record arrival')
  await expect(card.getByRole('alert').first()).toBeVisible()
  await practice.go('Back', card)
  await practice.go('Not complete', card)
  await practice.choose(/^Complete/)
  await practice.page.reload()
  await practice.go('Not complete', card)
  await expect(practice.option('Not complete')).toBeChecked()
  await expect
    .poll(() => practice.page.evaluate(() => (history.state as { trail: string[] }).trail))
    .toHaveLength(2)
  await practice.page.goBack()
  await expect(practice.control('Complete, line clear', card)).toBeVisible()

  await fillDispatch(practice, 'Cement Siding', '70211')
  await practice.choose('Placement')
  await issue(practice)
  await expect(practice.main).not.toContainText('Has the Loco Pilot acknowledged')
  await practice.go('Back to the board')
  await practice.more('70211', 'Left the station')
  await expect(practice.option(/has acknowledged/)).not.toBeChecked()
  await practice.choose(/has acknowledged/)
  await practice.go('Record')

  await practice.tab('Diary')
  await expect(practice.main.getByRole('row').last()).toContainText('70211: Left for Cement Siding')
  await expect(practice.main.getByRole('row').last()).toBeInViewport({ ratio: 1 })
  await practice.tap('To the top')
  await expect(practice.main.getByRole('heading', { level: 1 })).toBeInViewport()
})
