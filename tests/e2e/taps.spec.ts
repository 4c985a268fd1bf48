import { expect } from '@playwright/test'
import { Finger } from './support/finger'
import { openRelease } from './support/release'
import { WAGON } from './support/steps'
import { test, type Tablet } from './support/tablet'

// Each trip runs from board to board, with a train and an engine that are new to the station. It prints its papers,
// records every step, and gives every safety answer by a touch of its own.

const ENGINE = '40129'
const NEW = { Train: 'KSN 27', 'Engine no.': ENGINE }
const LOADED = { 'Last vehicle no.': '86091510017', Load: '58 BOXN loaded', 'Your Private Number': '74' }
const DISPATCH = ['Placement', /^Work memo/, 'Route is set']
const ADMISSION = ['Line 3', 'Shunt signal', 'Route is set']

async function counted(tablet: Tablet, work: (finger: Finger) => Promise<void>) {
  const finger = new Finger(tablet)
  await work(finger)
  await expect(tablet.pilot(ENGINE)).toHaveCount(0)
  return finger.touches
}

/** The Coal Siding's last in-charge is still out, so another is named. */
async function inThisBuild(tablet: Tablet) {
  const card = tablet.pilot(ENGINE).filter({ hasText: 'More' })
  await tablet.go('Complete, line clear', tablet.pilot('31402'))
  await tablet.choose('VHF set')
  await tablet.type({ 'Private Number from': '51' })
  await tablet.go('Record arrival')
  // As on a tablet that has never heard from that siding, so that the means is asked.
  await tablet.page.evaluate(() => localStorage.removeItem('station-desk:practice:means:coal'))

  async function send(finger: Finger, line: string, pn: string, inCharge?: string) {
    await finger.go('Send a pilot', tablet.line(line))
    await finger.type(NEW)
    if (inCharge) await finger.tap(inCharge)
    await finger.type({ 'Last vehicle no.': WAGON, 'Your Private Number': pn })
    await finger.choose(...DISPATCH)
    await finger.go('Issue and print')
    await finger.tap('Print')
    await finger.go('Authority acknowledged · Left the station')
  }
  async function receive(finger: Finger) {
    await finger.go('Receive', card)
    await finger.choose(...ADMISSION, /^Complete/)
    await finger.sign()
    await finger.go('Record arrival')
  }

  return {
    multiple: await counted(tablet, async (finger) => {
      await send(finger, 'Coal Siding', '63', 'B. Example')
      await finger.go('Complete, line clear', card)
      await finger.type({ 'Private Number from': '19' })
      await finger.choose('Siding telephone')
      await finger.go('Record arrival')
      await finger.go('Permit return', card)
      await finger.type(LOADED)
      await finger.go('Give permission')
      await finger.go('Back to the board')
      await finger.go('Secured')
      await finger.go('Authority acknowledged · Left siding', card)
      await receive(finger)
    }),
    onePilot: await counted(tablet, async (finger) => {
      await send(finger, 'Cement Siding', '58')
      await receive(finger)
      await finger.go('Secured')
    }),
  }
}

async function inTheRelease(tablet: Tablet) {
  const card = tablet.pilot(ENGINE)
  await tablet.go('Arrived at siding', tablet.pilot('31402'))
  await tablet.choose(/^Complete/, 'VHF set')
  await tablet.type({ 'Private Number from': '51' })
  await tablet.go('Record arrival')

  async function leave(finger: Finger, step: string) {
    await finger.go('Back to the board')
    await finger.go(step, card)
    await finger.choose(/has acknowledged/)
    await finger.go('Record')
  }
  async function send(finger: Finger, line: string, pn: string, inCharge?: string) {
    await finger.go('Send a pilot', tablet.line(line))
    await finger.type({ ...NEW, ...(inCharge && { 'Pilot in-charge': inCharge }) })
    await finger.type({ 'Last vehicle no.': WAGON, 'Your Private Number': pn })
    await finger.choose(...DISPATCH)
    await finger.go('Issue and print')
    await finger.tap('Print')
    await leave(finger, 'Left the station')
  }
  async function receive(finger: Finger) {
    await finger.go('Receive', card)
    await finger.choose(...ADMISSION)
    await finger.go('Record')
    await finger.go('Arrived at station', card)
    await finger.choose(/^Complete/)
    await finger.sign()
    await finger.go('Record arrival')
  }

  return {
    multiple: await counted(tablet, async (finger) => {
      await send(finger, 'Coal Siding', '63', 'B. Example')
      await finger.go('Arrived at siding', card)
      await finger.choose(/^Complete/, 'Siding telephone')
      await finger.type({ 'Private Number from': '19' })
      await finger.go('Record arrival')
      await finger.go('Permit return', card)
      await finger.type(LOADED)
      await finger.choose('Siding telephone')
      await finger.go('Give permission')
      await leave(finger, 'Left siding')
      await receive(finger)
    }),
    onePilot: await counted(tablet, async (finger) => {
      await send(finger, 'Cement Siding', '58')
      await receive(finger)
    }),
  }
}

test('a Multiple Pilot round trip takes at most 26 touches, and two thirds of the release’s', async ({
  practice,
}) => {
  const now = await inThisBuild(practice)
  expect(now.multiple).toBeLessThanOrEqual(26)
  await practice.tab('Register')
  await expect(practice.line('Demopuram – Coal Siding')).toContainText(
    /40129Siding63.*40129Station74.*Line 3 by shunt signal/,
  )

  const { released, forget } = await openRelease(practice)
  await released.tap('Open the practice station')
  const before = await inTheRelease(released)
  forget()
  console.log(`Touches: ${JSON.stringify({ now, before })}`)
  expect(now.multiple).toBeLessThanOrEqual((before.multiple * 2) / 3)
  expect(now.onePilot).toBeLessThanOrEqual(before.onePilot)
})
