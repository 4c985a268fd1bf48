// All that the benchmark knows of the board's markup, and of the steps of a trip.
import type { Locator } from '@playwright/test'
import { PRACTICE_SETUP } from '../../src/practice/station'
import { fillDispatch, issue, leaveStation, nextPn, WAGON } from '../e2e/support/steps'
import type { Tablet } from '../e2e/support/tablet'

export const PIN = '2468'
const ENGINE = '70211'

export const BOARD = '.diagram'
/** A start ends at the first paint that has this: a step that the SM can take. */
export const WORKING_BOARD = '.diagram :is(a.dispatch, a.main)'

export interface Tap {
  name: string
  within?: Locator
  /** A selector, and some of its text, that is on the screen once the tap is answered and not before. */
  shows: string
  text?: string
  /** It gives a command. */
  records?: boolean
}

/** Does a thing on the screen, and times it. */
export interface Stopwatch {
  tap(tap: Tap): Promise<void>
  /** Key by key, into the field with this label. */
  type(label: string, text: string): Promise<void>
}

export async function isSignedIn({ page }: Tablet) {
  await page.locator(BOARD).first().waitFor()
  return page.getByRole('button', { name: 'Lock', exact: true }).isVisible()
}

export async function signIn(tablet: Tablet) {
  await tablet.go('Sign in')
  await tablet.type({ PIN })
  await tablet.go('Sign in', tablet.main)
}

/** After a restore, every section is in doubt. */
export async function confirmPositions(tablet: Tablet) {
  const { page } = tablet
  for (const { id } of PRACTICE_SETUP.sections) {
    await page.locator(`a[href="#/position/${id}"]`).click()
    await page.getByRole('checkbox').check()
    if (await page.getByRole('radio').count()) await page.getByRole('radio').first().check()
    await tablet.go(/clear$/)
  }
}

/** They stay out, and leave the round trip's line free. */
export async function sendThreePilots(tablet: Tablet) {
  for (const [line, engine, inCharge, ...choices] of [
    ['Cement Siding', '27001', 'C. Sample', 'Placement'],
    ['Fertiliser Siding', '27002', 'D. Specimen', 'Placement', 'Leading'],
    ['Mine 1', '27003', 'E. Example', 'Mine 1', 'Placement'],
  ] as const) {
    await fillDispatch(tablet, line, engine, { 'Pilot in-charge': inCharge })
    await tablet.choose(...choices)
    await issue(tablet)
    await leaveStation(tablet, engine)
  }
}

/** A Multiple Pilot round trip from the board to the board, with the books looked at on the way. */
export async function roundTrip(tablet: Tablet, timed: Stopwatch) {
  const { page } = tablet
  const [within, tabs] = [tablet.pilot(ENGINE), page.getByRole('banner')]
  const card = `.pilot-card[aria-label$="${ENGINE}"]`
  async function leave(name: string, text: string) {
    await timed.tap({ name: 'Back to the board', shows: BOARD })
    await timed.tap({ name: `Authority acknowledged · ${name}`, within, shows: card, text, records: true })
  }

  await fillDispatch(tablet, 'Coal Siding', ENGINE)
  await tablet.choose('Placement')
  await timed.type('Engine no.', ENGINE)
  await timed.type('Your Private Number', nextPn())
  await timed.tap({ name: 'Issue and print', shows: '.papers-bar', records: true })
  await leave('Left the station', 'left Demopuram')

  await timed.tap({ name: 'Complete, line clear', within, shows: 'form' })
  await tablet.choose('VHF set')
  await tablet.type({ 'Private Number from': nextPn() })
  await timed.tap({ name: 'Record arrival', shows: card, text: 'is at Coal Siding', records: true })
  await timed.tap({ name: 'Register', within: tabs, shows: 'table.register' })
  await timed.tap({ name: 'Board', within: tabs, shows: BOARD })

  await timed.tap({ name: 'Permit return', within, shows: 'form' })
  await tablet.type({ 'Last vehicle no.': WAGON, Load: '58 BOXN loaded', 'Your Private Number': nextPn() })
  await timed.tap({ name: 'Give permission', shows: '.read-out', records: true })
  await leave('Left siding', 'left Coal Siding')

  await timed.tap({ name: 'Receive', within, shows: 'form' })
  await tablet.choose('Line 3', 'Shunt signal', 'Route is set', /^Complete/)
  await tablet.sign()
  await page.locator('[type=submit]:not(.waiting)').waitFor()
  await timed.tap({ name: 'Record arrival', shows: BOARD, records: true })
}
