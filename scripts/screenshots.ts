// Makes the pictures in docs/ from the built app.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startHost } from '../tests/e2e/support/host'
import { launch, Tablet } from '../tests/e2e/support/tablet'

const host = await startHost()
const profile = mkdtempSync(join(tmpdir(), 'station-desk-'))
const browser = await launch(profile)
const tablet = new Tablet(await browser.newPage())
const { page } = tablet

async function picture(name: string) {
  await page.evaluate(() => document.fonts.ready)
  await page.screenshot({ path: `docs/${name}.png` })
}

async function board() {
  await tablet.line('Last entries').getByRole('listitem').first().waitFor()
}

await page.goto(host.url)
await tablet.tap('Open the practice station')
await page.getByText('Ready offline', { exact: true }).waitFor()
await board()
await picture('board')

await tablet.tab('Register')
await page.locator('table').first().waitFor()
await picture('register')

await tablet.tab('Board')
await tablet.outOfCourse('Push back a train')
await tablet.answer(/^Left here for Samplegarh/, /^By telephone/, /^Goods/, /^Stalled/, 'Yes', 'Yes')
await picture('push-back')

await tablet.tab('Board')
await board()
await tablet.tap('Language and light')
await tablet.choose('Night', /^हिंदी/)
await tablet.tap('बंद करें')
await picture('night')
await tablet.tap('भाषा और रोशनी')
await tablet.choose('दिन', 'English')
await tablet.tap('Close')

await tablet.go('Complete, line clear', tablet.pilot('31402'))
await tablet.choose('Siding telephone')
await tablet.type({ 'Private Number from': '51' })
await picture('arrival')
await tablet.go('Record arrival')

await tablet.go('Send a pilot', tablet.line('Coal Siding'))
await tablet.tap('B. Example')
await tablet.type({
  Train: 'KSN 27',
  'Engine no.': '70211',
  'Last vehicle no.': '30091234565',
  'Your Private Number': '63',
})
await tablet.choose('Placement', /^Work memo/)
await picture('send-pilot')
await tablet.choose('Route is set')
await tablet.go('Issue and print')
await page.locator('.sheet').first().waitFor()
await picture('papers')

// The in-charge's phone reads that authority's code from a picture of it.
const code = join(profile, 'code.png')
await tablet.tap('Show the code')
await page.getByRole('dialog').locator('.qr').screenshot({ path: code })
await tablet.tap('Close')
await tablet.tap('Leave practice')
await page.setViewportSize({ width: 390, height: 720 })
await tablet.tap('Practise as an in-charge')
await tablet.choose(/^Pilot in-charge/)
await tablet.type({ 'Full name': 'B. Example' })
await tablet.go('Open the books')
await tablet.go('Scan the authority')
await tablet.open(code)
await tablet.main.getByRole('button', { name: 'Take this trip' }).waitFor()
await picture('trip')
await tablet.tap('Take this trip')
for (const reply of [
  'Start for Coal Siding',
  'Yes, and we are leaving',
  'Reached Coal Siding',
  'Set and secured',
])
  await tablet.tap(reply)
await picture('trip-question')
for (const reply of ['It is inside', 'Complete, and the line is clear']) await tablet.tap(reply)
await tablet.choose('VHF set')
await tablet.type({ 'Your Private Number': '15' })
await picture('trip-report')

await browser.close()
host.stop()
rmSync(profile, { recursive: true })
