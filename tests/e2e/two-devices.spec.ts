import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { extractText } from 'unpdf'
import { readCodeOf, writeCode } from '../../src/exchange/code'
import { holdUp, lowerHalfOf, pageWidthsMm } from './support/camera'
import { openDevice, reach, start } from './support/device-steps'
import {
  arriveComplete,
  fillDispatch,
  issue,
  leaveStation,
  more,
  openRegister,
  signIn,
  WAGON,
} from './support/steps'
import { test, type Profile, type Tablet } from './support/tablet'

const TAG = { tag: '@two-devices' }
const LOADED = '86091510017'

test.beforeEach(async ({ practice }) => {
  test.slow()
  await practice.pullThePlug()
  await signIn(practice)
})

const codeOn = ({ page }: Tablet) =>
  page
    .getByRole('img', { name: /^Code for the/ })
    .last()
    .screenshot()

/** The words beside a PN that has been typed, or is being read out. */
async function wordsOn(tablet: Tablet, field?: string) {
  const within = field ? tablet.main.locator('.field').filter({ hasText: field }) : tablet.main
  return within.locator('.read-back strong').innerText()
}

async function scanTrip(station: Tablet, phone: Profile) {
  await station.tap('Show the code')
  await holdUp(phone.folder, await codeOn(station))
  await station.tap('Close')
  await phone.tap('Scan the authority')
}

/** The in-charge reports with one PN, and the SM hears another or the same. Returns both devices' words. */
async function report(station: Tablet, phone: Tablet, engine: string, spoken: string, heard = spoken) {
  await phone.choose('VHF set')
  await phone.type({ 'Your Private Number': spoken })
  await arriveComplete(station, engine, '')
  await station.choose('VHF set')
  await station.type({ 'Private Number from': heard })
  const words = [await wordsOn(phone), await wordsOn(station)]
  await phone.tap('The SM has it')
  await station.go('Record arrival')
  return words
}

async function ask(phone: Tablet, step: string) {
  await phone.tap(step)
  await phone.type({ 'Last vehicle': LOADED, ...(step.includes('return') && { Load: '58 loaded' }) })
  await phone.tap('Ask the SM')
  await phone.tap('The SM permits it')
}

/** Leaves the station on its read-out screen, and returns the words there. */
async function permit(station: Tablet, engine: string, step: string | RegExp, pn: string) {
  await station.go(step, station.pilot(engine))
  await station.type({ 'Last vehicle': LOADED, 'Your Private Number': pn })
  if (await station.field('Load').count()) await station.type({ Load: '58 loaded' })
  await station.choose('VHF set')
  await station.go('Give permission')
  const words = await wordsOn(station)
  await station.go('Back to the board')
  return words
}

async function enterPn(phone: Tablet, pn: string, lastPilot: string | RegExp) {
  await phone.choose(lastPilot, 'VHF set')
  if (lastPilot !== 'There was none') await phone.type({ 'Time it arrived': '1035' })
  await phone.type({ 'Private Number from': pn })
  const words = await wordsOn(phone)
  await phone.go('Write the authority')
  return words
}

async function scanHome(station: Profile, phone: Tablet) {
  await holdUp(station.folder, await codeOn(phone))
  await station.outOfCourse('Scan an in-charge’s code')
  await expect(station.main.getByRole('heading', { name: /from the device of/ })).toBeVisible()
}

test(
  'a full trip, from the printed page to the endorsement, with a misheard PN caught twice',
  TAG,
  async ({ practice: station, phone }) => {
    await openDevice(phone, /^Pilot in-charge/, 'B. Example')
    await fillDispatch(station, 'Fertiliser Siding', '70211')
    await station.choose('Placement', 'Pushing', 'A brake van leads', /^The line pushed onto/)
    await issue(station, '63')
    await station.main.locator('.sheet').first().waitFor()
    const paper = await lowerHalfOf(await station.page.pdf({ format: 'A5' }))
    await holdUp(phone.folder, paper)
    await phone.tap('Scan the authority')
    await expect(phone.main).toContainText(
      /BOXN 70211.*the key of Demopuram.*Fertiliser Siding.*Place empties.*Multiple Pilot/,
    )
    await phone.tap('Take this trip')
    await expect(phone.main).toContainText(/No faster than 15 km\/h.*leading brake van/)
    await leaveStation(station, '70211')
    await start(phone, 'Fertiliser Siding', true)
    await reach(phone, 'Fertiliser Siding')
    const [spoken, heard] = await report(station, phone, '70211', '15', '50')
    expect(heard).not.toBe(spoken)

    await phone.tap('Ask to return to Demopuram')
    await phone.type({ 'Last vehicle': LOADED, Load: '58 loaded' })
    await phone.choose('Engine leading')
    await phone.tap('Ask the SM')
    await phone.tap('Cannot reach the SM')
    await expect(phone.main.getByRole('status')).toContainText('waits here for the SM’s written authority')
    await phone.tap('I can reach the SM again')
    await phone.tap('Ask to return to Demopuram')
    await phone.type({ 'Last vehicle': LOADED, Load: '58 loaded' })
    await phone.choose('Engine leading')
    await phone.tap('Ask the SM')
    await phone.tap('The SM permits it')
    await phone.tap('Write the authority')
    await expect(phone.main.locator('.sheet')).toHaveCount(0)

    await station.go('Permit return', station.pilot('70211'))
    await station.type({ 'Last vehicle': LOADED, Load: '58 loaded', 'Your Private Number': '28' })
    await station.choose('VHF set', 'Leading')
    await station.go('Give permission')
    expect(await enterPn(phone, '28', /^Left Demopuram/)).toBe(await wordsOn(station))
    await station.go('Back to the board')
    const wording =
      /start the Pilot from Fertiliser Siding and proceed to Demopuram Serving Station\. The last Pilot left Demopuram and has arrived into Fertiliser Siding at 10:35 hrs\. Private Number 28 \(in figures\) twenty- ?eight/
    expect(await phone.print()).toEqual([expect.stringMatching(wording)])
    for (const width of [58, 80]) {
      await phone.choose(`${width} mm`)
      const pdf = await phone.page.pdf({ preferCSSPageSize: true })
      expect(await pageWidthsMm(pdf)).toEqual([width])
      expect((await extractText(new Uint8Array(pdf))).text.join().replace(/\s+/g, ' ')).toMatch(wording)
    }
    await phone.go('Carry on')
    await start(phone, 'Demopuram')
    await phone.pullThePlug()
    await reach(phone, 'Demopuram')

    await scanHome(station, phone)
    await expect(station.main).toContainText(
      /Differences: 1\. PNs that agree: 2.*the device has PN 15, and the station 50/,
    )
    await station.go('Back to the board')
    await expect(station.pilot('70211')).toBeVisible()
    await scanHome(station, phone)
    await expect(station.main).toContainText('scanned before')
    await station.go(/^Confirm the arrival/)
    await station.go('Record arrival')
    await expect(await openRegister(station, 'Demopuram – Fertiliser Siding')).toContainText(
      /50.*Signed code from the device of B\. Example/,
    )
    await station.tab('Diary')
    await expect(station.main.getByRole('row', { name: /Record of B\. Example/ })).toHaveText([
      /Irregular.*PN 15, and the station 50/,
    ])

    await phone.tap('The SM has recorded the arrival')
    await holdUp(phone.folder, paper)
    await phone.tap('Scan the authority')
    await expect(phone.main.getByRole('alert')).toContainText('has already been used')
    await more(phone, 'The station’s tablet has changed')
    await phone.tap('Tablet replaced')
    await phone.go('Forget the key')
    await phone.tab('More')
    await expect(phone.main).not.toContainText('It takes codes from')
  },
)

test(
  'a trip of two sections, with shunting, and a permission meant for another pilot caught twice',
  TAG,
  async ({ practice: station, phone }) => {
    await openDevice(phone, /^Pilot in-charge/, 'B. Example')
    await fillDispatch(station, 'Mine 1, Mine 2', '70211')
    await station.choose('Mine 2', 'Placement')
    await issue(station, '63')
    await scanTrip(station, phone)
    await phone.tap('Take this trip')
    await leaveStation(station, '70211')
    await start(phone, 'Mine 1', true)
    await reach(phone, 'Mine 1')
    expect(new Set(await report(station, phone, '70211', '11')).size).toBe(1)

    await ask(phone, 'Ask to go on to Mine 2')
    expect(await enterPn(phone, '21', 'There was none')).toBe(await permit(station, '70211', /Mine 2$/, '21'))
    expect(await phone.print()).toEqual([
      expect.stringMatching(/PROCEED FROM MINE 1 TO MINE 2.*left NIL.*Signature of the Pilot in-charge/),
    ])
    await phone.go('Carry on')
    await start(phone, 'Mine 2')
    await reach(phone, 'Mine 2')
    await report(station, phone, '70211', '12')

    await phone.tap('Shunt beyond the stop board')
    await phone.type({ 'Private Number from': '22' })
    await station.more('70211', /^Shunt/)
    await station.type({ 'Your Private Number': '22' })
    expect(await wordsOn(phone)).toBe(await wordsOn(station))
    await station.go('Give permission')
    await station.go('Back to the board')
    await phone.tap('Begin shunting')
    await phone.tap('Shunting is over')
    await phone.choose(/^Everything is back/, 'VHF set')
    await phone.type({ 'Your Private Number': '13' })
    await phone.tap('The SM has it')
    await station.go(/^Shunting/, station.pilot('70211'))
    await station.type({ 'Private Number from': '13' })
    await station.choose(/^The in-charge reports/)
    await station.go('Record')

    // The SM is speaking to the coal pilot, and this in-charge overhears it.
    await arriveComplete(station, '31402', 'siding')
    await station.choose('VHF set')
    await station.type({ 'Private Number from': '90' })
    await station.go('Record arrival')
    await ask(phone, 'Ask to return to Mine 1')
    expect(await enterPn(phone, '77', /^Left Mine 1/)).not.toBe(
      await permit(station, '27688', 'Permit return', '77'),
    )
    await phone.go('Carry on')
    await permit(station, '70211', /Mine 1$|return/, '23')
    await start(phone, 'Mine 1')
    await reach(phone, 'Mine 1')
    await report(station, phone, '70211', '14')
    await ask(phone, 'Ask to return to Demopuram')
    await enterPn(phone, '24', /^Left Demopuram/)
    await permit(station, '70211', /return|Demopuram$|station$/, '24')
    await phone.go('Carry on')
    await start(phone, 'Demopuram')
    await reach(phone, 'Demopuram')

    await scanHome(station, phone)
    await expect(station.main).toContainText(
      /Differences: 1\. PNs that agree: 8.*PN 77, and the station 23\. The station gave PN 77 at \d\d:\d\d for BOXN\/E 27688/,
    )
    await station.go(/^Confirm the arrival/)
    await station.go('Record arrival')
    await expect(station.line('Mine 1, Mine 2')).toContainText('CLEAR')
  },
)

test(
  'an operating in-charge’s siding keeps its own books, hands over, and sends its day as a file',
  TAG,
  async ({ practice: station, phone }) => {
    await openDevice(phone, /^Operating in-charge/, 'O. Example')
    async function exchange(theirs: string, ours: string) {
      await phone.choose(/^Every pilot in the yard/, 'VHF set')
      await phone.type({ 'Your Private Number': theirs, 'Private Number from': ours })
      await station.type({
        'Operating in-charge': 'O. Example',
        'Private Number from': theirs,
        'Your Private Number': ours,
      })
      await station.choose(/^The operating in-charge confirms/)
      expect(await wordsOn(phone, 'Your Private')).toBe(await wordsOn(station, 'Private Number from'))
      expect(await wordsOn(phone, 'Private Number from')).toBe(await wordsOn(station, 'Your Private'))
    }
    await fillDispatch(station, 'Power House Siding', 'WAG7 27367')
    await station.choose('Placement')
    await phone.go('The SM asks to send a pilot')
    await phone.type({ Train: 'BOXN', Engine: '27367' })
    await exchange('31', '63')
    await phone.go('Record')
    await expect(phone.main).toContainText(/No pilot in or out: BOXN 27367 holds the section/)
    await issue(station, '63')
    await leaveStation(station, '27367')
    await arriveComplete(station, '27367', 'siding')
    await station.choose('VHF set')
    await station.type({ 'Private Number from': '90' })
    await station.go('Record arrival')
    await phone.go('Arrived in the yard')
    await phone.choose(/^It has arrived complete/)
    await phone.tap('Pilot in-charge')
    await phone.go('Record arrival')

    await phone.go('Hand over duty')
    await phone.sign()
    await phone.go('Sign the declaration')
    await phone.type({ 'Full name': 'P. Sample' })
    await phone.sign()
    await phone.go('Sign and take over')

    await phone.go('Ask to send it to Demopuram')
    await phone.type({ 'Last vehicle': WAGON })
    await station.go('Permit return', station.pilot('27367'))
    await station.type({ 'Last vehicle': WAGON, Load: 'Empties' })
    await station.choose('VHF set')
    await exchange('32', '64')
    await station.go('Give permission')
    await station.go('Back to the board')
    await phone.go('Write the authority')
    expect(await phone.print()).toEqual([
      expect.stringMatching(
        /from Power House Siding and proceed to Demopuram Serving.*left Demopuram.*Private Number 64.*Signature of the Operating in-charge/,
      ),
    ])
    await phone.go('Carry on')
    await phone.tab('Register')
    await expect(phone.main).toContainText(
      /27367.*Siding.*31.*63.*P\. Sample took over from O\. Example.*27367.*Station.*32.*64/,
    )
    await phone.tab('Board')

    await phone.go('The day’s PNs, for the station')
    await scanHome(station, phone)
    await expect(station.main).toContainText('The ledgers agree. PNs compared: 4')
    await station.go('Back to the board')

    const [download] = await Promise.all([phone.page.waitForEvent('download'), phone.tap('Send as a file')])
    const code = readFileSync(await download.path(), 'utf8')
    await holdUp(station.folder, await phone.page.getByRole('navigation').screenshot())
    await station.outOfCourse('Scan an in-charge’s code')
    const open = async (contents: string | Buffer) => {
      writeFileSync(join(station.folder, 'mailed.txt'), contents)
      await station.page.getByLabel('Open a file or photo').setInputFiles(join(station.folder, 'mailed.txt'))
    }
    await open(code.slice(0, -20))
    await expect(station.main.getByRole('alert')).toContainText('altered or cut short')
    await open(Buffer.from(`\uFEFF${code.replace(/.{60}/g, '$&\r\n')}`, 'utf16le'))
    await expect(station.main).toContainText(/scanned before.*Nothing has changed/)

    await station.go('Back to the board')
    await station.more('27367', /^Cancel/)
    await station.type({ 'Private Number from': '91' })
    await station.main.getByRole('checkbox').check()
    await station.main.locator('button[type=submit]').click()
    await station.go('Permit return', station.pilot('27367'))
    await station.type({ 'Last vehicle': WAGON, Load: 'Empties' })
    await station.choose('VHF set')
    await station.type({
      'Operating in-charge': 'P. Sample',
      'Private Number from': '33',
      'Your Private Number': '65',
    })
    await station.choose(/stand inside the fouling marks/)
    await station.go('Give permission')
    await station.go('Back to the board')
    await station.outOfCourse('Scan an in-charge’s code')
    await open(code)
    await expect(station.main).toContainText(/compared afresh.*Differences: 2.*the station has PN 65/)
  },
)

test(
  'with no camera a trip is typed in, and its read-back words match those on the paper',
  TAG,
  async ({ practice: station, phone }) => {
    await openDevice(phone, /^Pilot in-charge/, 'B. Example')
    await fillDispatch(station, 'Cement Siding', '70211')
    await station.choose('Placement')
    await issue(station, '63')
    await phone.tap('Scan the authority')
    await expect(phone.main).toContainText('No camera could be started')
    await phone.go('Type the trip in')
    await phone.type({
      Serving: 'Demopuram',
      'Authority no': 'a4',
      Train: 'BOXN',
      Engine: '70211',
      'Last vehicle': WAGON,
      'Place 1': 'cement',
      'Private Number': '63',
    })
    await phone.choose('Engine leading', 'One Pilot Only System')
    expect((await station.print())[0]).toContain(`Read-back: ${await wordsOn(phone)}.`)
    await phone.go('Take this trip')
    await start(phone, 'cement', true)
    await reach(phone, 'cement')
    await expect(phone.main).toContainText('covers the way back to Demopuram')
    await phone.tap('Details')
    await phone.tap('Engine changed')
    await phone.type({ Engine: '40129' })
    await phone.go('Record')
    await expect(phone.main).toContainText('BOXN 40129')
    await phone.tap('Start for Demopuram')
    await phone.tap('Set and secured')
    await phone.type({ 'Last vehicle': LOADED })
    await phone.choose('Engine pushing, with a brake van')
    await phone.go('Yes, and we are leaving')
    await expect(phone.main).toContainText('No faster than 15 km/h')
    await phone.tap('Admitted into Demopuram')
    await phone.tap('It is inside')
    await expect(phone.main).toContainText(`with ${LOADED} last`)
  },
)

test(
  'a block-worked trip is scanned from its work memo, on a phone that serves two stations',
  TAG,
  async ({ practice: station, phone }) => {
    await openDevice(phone, /^Pilot in-charge/, 'D. Specimen')
    await fillDispatch(station, 'Port Siding', '70211')
    await station.choose('Placement')
    await station.go('Record and print the memo')
    const pages = await station.print()
    expect(pages[0]).toMatch(/Work memo.*Code for the in-charge’s device/i)
    const pdf = await station.page.pdf({ format: 'A5' })
    await holdUp(phone.folder, await lowerHalfOf(pdf))
    await phone.tap('Scan the authority')
    await phone.tap('I am B. Example')
    await expect(phone.page.getByRole('banner')).toContainText('B. Example')
    await phone.tap('Take this trip')
    await phone.tap('Details')
    await phone.tap('End this trip early')
    await phone.tap('Relieved')
    await phone.tap('Record')

    const { codes } = JSON.parse(readFileSync('tests/fixtures/format-1/codes.json', 'utf8')) as {
      codes: { code: string }[]
    }
    const frozen = readCodeOf('trip', false, codes[0]?.code ?? '')
    if (frozen.problem) throw new Error('The first frozen code is not a trip')
    const trip = { ...frozen.payload.trip, station: 'Samplegarh' }
    writeFileSync(
      join(phone.folder, 'other.txt'),
      writeCode({ kind: 'trip', practice: true, trip }, '22'.repeat(32)),
    )
    await holdUp(phone.folder, await phone.page.getByRole('navigation').screenshot())
    await phone.tap('Scan the authority')
    await phone.open(join(phone.folder, 'other.txt'))
    await expect(phone.main).toContainText('Samplegarh is new to this device')
    await phone.tap('Take this trip')
    await expect(phone.main).toContainText('You may start')
    await phone.tab('More')
    await expect(phone.main).toContainText(/codes from Samplegarh.*codes from Demopuram/)
    await phone.go('The station’s tablet has changed')
    await expect(phone.main.getByRole('radio')).toHaveCount(2)
  },
)
