import { expect } from '@playwright/test'
import type { Tablet } from './tablet'

let pnsUsed = 0
export const nextPn = () => String(100 + (pnsUsed++ % 800))

export const WAGON = '61250619336'

/** Opens the dispatch form and answers what every dispatch asks. */
export async function fillDispatch(
  tablet: Tablet,
  line: string,
  engine: string,
  more: Record<string, string> = {},
) {
  await tablet.go('Send a pilot', tablet.line(line))
  await tablet.type({
    'Engine no.': engine,
    'Last vehicle no.': WAGON,
    Train: 'BOXN',
    'Pilot in-charge': 'B. Example',
    Work: 'Place empties',
    ...more,
  })
  await tablet.choose(/^Work memo/, 'Route is set')
}

export async function issue(tablet: Tablet, pn = nextPn()) {
  await tablet.type({ 'Your Private Number': pn })
  await tablet.go('Issue and print')
}

export async function leaveStation(tablet: Tablet, engine: string) {
  await tablet.go('Back to the board')
  await tablet.go(/Left the station$/, tablet.pilot(engine))
}

/** Opens a pilot's arrival in its card, as complete. The card asks that at once when the arrival is its main step. */
export async function arriveComplete(tablet: Tablet, engine: string, place: string) {
  const card = tablet.pilot(engine)
  await expect(card).toContainText(`Arrived at ${place}`)
  await tablet.go(/^(Complete, |Arrived at)/, card)
  await tablet.choose(/^(Complete|Light engine)/)
}

export async function reportIn(tablet: Tablet, engine: string, place = 'siding', pn = nextPn()) {
  await arriveComplete(tablet, engine, place)
  await tablet.choose('Siding telephone')
  await tablet.type({ 'Private Number from': pn })
  await tablet.go('Record arrival')
}

export async function arriveHome(tablet: Tablet, engine: string) {
  await arriveComplete(tablet, engine, 'station')
  await tablet.sign()
  await tablet.go('Record arrival')
}

export async function fillReturn(tablet: Tablet, engine: string, step = 'Permit return') {
  await tablet.go(step, tablet.pilot(engine))
  await tablet.type({
    'Last vehicle no.': '86091510017',
    Load: '58 BOXN loaded',
    'Your Private Number': nextPn(),
  })
  await tablet.choose('VHF set')
}

export async function openRegister(tablet: Tablet, section: string) {
  await tablet.tab('Register')
  await tablet.main.getByRole('combobox').selectOption({ label: section })
  return tablet.main.getByRole('region', { name: section })
}

/** After a restart, the practice station is locked. */
export async function signIn(tablet: Tablet) {
  await tablet.go('Sign in')
  await tablet.type({ PIN: '1234' })
  await tablet.go('Sign in', tablet.main)
}

export async function more(tablet: Tablet, screen: string) {
  await tablet.tab('More')
  await tablet.go(screen, tablet.main)
}

export async function fullBackup(tablet: Tablet) {
  await more(tablet, 'Backup')
  return tablet.download('Make a full backup')
}

export async function handOver(tablet: Tablet, from = 'A. Example', to = 'N. Sample') {
  await tablet.tab('Board')
  await tablet.go('Hand over duty')
  await tablet.type({ [`PIN of ${from}`]: '1234' })
  await tablet.go('Sign the declaration')
  await tablet.type({ [`PIN of ${to}`]: '1234' })
  await tablet.go('Sign and take over')
}

export async function takeUp(tablet: Tablet, name: string) {
  await tablet.choose(name)
  await tablet.type({ 'New PIN again': '9753' })
  await tablet.main.getByLabel('New PIN', { exact: true }).fill('9753')
  await tablet.tap('Restore')
  await expect(tablet.line('Coal Siding')).toContainText('POSITION UNKNOWN')
}

export async function writeNote(tablet: Tablet, text: string) {
  await tablet.tab('Diary')
  await tablet.go('Write a note')
  await tablet.type({ Note: text })
  await tablet.go('Record')
}

export async function closeGates(tablet: Tablet, gates: string[]) {
  for (const gate of gates) {
    const row = tablet.main.getByRole('group', { name: gate, exact: true })
    await row.getByLabel('Name of the gateman').fill('G. Example')
    await tablet.go('It is closed', row)
  }
}

export async function openStation(tablet: Tablet, sm = 'A. Example') {
  await tablet.go('Set up a real station')
  await tablet.type({
    'Station name': 'Testnagar',
    'Station code': 'tsn',
    'SWR edition': 'TSN/4 of 2026',
    'Full name': sm,
    'New PIN again': '2468',
  })
  await tablet.main.getByLabel('New PIN', { exact: true }).fill('2468')
  await tablet.go('Open the books')
}

/** The first answers for a stalled goods train that has a Guard and a brake van. */
export const STALLED_GOODS = [
  /^Left here for Samplegarh \(Down/,
  /^By telephone/,
  /^Goods/,
  /^Stalled/,
  'Yes',
  'Yes',
]

/** A goods train stalled at km 248, by day, with its Guard in the leading vehicle. */
export async function describeStalledGoods(tablet: Tablet) {
  await expect(tablet.main).toContainText('The train must not move')
  await tablet.answer(...STALLED_GOODS, /^In the leading/, 'Yes', 'No')
  await tablet.type({ Train: 'DKN', Kilometre: '248' })
  await tablet.go('Record the request')
}

export async function askToPushBack(tablet: Tablet) {
  await tablet.outOfCourse('Push back a train')
  await describeStalledGoods(tablet)
}

export async function reportTrack(tablet: Tablet, line: RegExp, km: string) {
  await tablet.outOfCourse('Report bad track')
  await tablet.go(line)
  await expect(tablet.main).toContainText('LINE CLOSED')
  await tablet.go('Kilometre and details')
  await tablet.type({ Kilometre: km })
  await tablet.go('Record')
}
