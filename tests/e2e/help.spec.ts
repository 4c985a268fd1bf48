// Help on the forms, the app's version, and signing for a change to the rules.
import { expect } from '@playwright/test'
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fullBackup, more, openStation, writeNote } from './support/steps'
import { table } from './support/storage'
import { test, type Tablet } from './support/tablet'

async function readHelp(tablet: Tablet, ...says: string[]) {
  const dialog = tablet.page.getByRole('dialog', { name: 'What this step is for' })
  await tablet.tap('Help')
  for (const text of says) await expect(dialog).toContainText(text)
  await tablet.page.goBack()
  await expect(dialog).toHaveCount(0)
}

test('help is one tap away, closes by Back, and leaves the form as it was', async ({ practice: tablet }) => {
  await test.step('in place on the board', async () => {
    await tablet.go(/^Complete, /, tablet.pilot('31402'))
    await tablet.field('Private Number from').fill('7')
    await readHelp(tablet, 'the section then stays held', 'App. XVII B(2)(i)')
    await expect(tablet.field('Private Number from')).toBeFocused()
    await expect(tablet.field('Private Number from')).toHaveValue('7')
    // It takes no row of its own.
    const [back, help] = await Promise.all(
      ['Back', 'Help'].map((name) => tablet.control(name, tablet.pilot('31402')).boundingBox()),
    )
    expect(help).toMatchObject({ y: back?.y, height: 48 })
    await tablet.go('Back', tablet.pilot('31402'))
  })

  await test.step('on a whole screen, where Enter still goes on to the next field', async () => {
    await tablet.go('Send a pilot', tablet.line('Cement Siding'))
    await tablet.field('Engine no.').fill('70211')
    await readHelp(tablet, 'App. XVII A(1)(iii)')
    await expect(tablet.field('Engine no.')).toBeFocused()
    await tablet.page.keyboard.press('Enter')
    await expect(tablet.page.locator('input:focus')).toHaveValue('')
    await expect(tablet.field('Engine no.')).toHaveValue('70211')
    await tablet.go('Back')
  })

  await test.step('in an interview, where Back takes no answer away', async () => {
    await tablet.outOfCourse('Push back a train')
    await tablet.answer(/^Left here for Samplegarh \(Down/, /^By telephone/, /^Goods/)
    const before = await tablet.main.innerText()
    await readHelp(tablet, 'the train must not move yet', 'SR 4.12.2.1')
    expect(await tablet.main.innerText()).toBe(before)
  })

  await test.step('a step of our own says so', async () => {
    await tablet.tab('Diary')
    await tablet.go('Write a note')
    await tablet.tap('Help')
    await expect(tablet.page.getByRole('dialog')).toContainText(/own reading or precaution\.Reading 31/)
    await tablet.go('Close')
  })

  await more(tablet, 'Changes to the rules')
  await expect(tablet.main).toContainText('Only a real station’s books record this.')
})

test('an in-charge’s device has help, and shows its version', async ({ tablet: phone }) => {
  await phone.page.setViewportSize({ width: 390, height: 844 })
  await phone.go('Practise as an in-charge')
  await readHelp(phone, 'Opens an in-charge’s own books')
  await phone.choose(/^Pilot in-charge/)
  await phone.type({ 'Full name': 'B. Example' })
  await phone.go('Open the books')
  await more(phone, 'Version and rule packs')
  await expect(phone.main).toContainText(/build [\w-]{8}.*Amendment Slip 9/)
})

/** The built app with another pushing speed. The entry script has a new name, as after a real build. */
function withSlowerPushing() {
  const next = test.info().outputPath('next')
  cpSync('dist/app', next, { recursive: true })
  const entry =
    /type="module".*?src="\.\/assets\/(.+?)"/.exec(readFileSync(join(next, 'index.html'), 'utf8'))?.[1] ?? ''
  renameSync(join(next, 'assets', entry), join(next, 'assets', 'index-TheNext1.js'))
  for (const file of readdirSync(next, { recursive: true, encoding: 'utf8' }).filter((one) =>
    /\.(js|html)$/.test(one),
  )) {
    const text = readFileSync(join(next, file), 'utf8')
      .replaceAll(entry, 'index-TheNext1.js')
      .replace(/(pushingSpeedKmph"?:)15/, '$110')
      .replace('Slip 9 of 28.04.2023', 'Slip 99 (invented)')
      // The other scripts keep their names, so the worker must be told to fetch them afresh.
      .replace(/"revision":(null|"\w+")/g, '"revision":"next"')
    writeFileSync(join(next, file), text)
  }
  return next
}

test(
  'an update that changes a pack is shown to each SM, who signs when there is time',
  { tag: '@tablet' },
  async ({ tablet }) => {
    const { page } = tablet
    const notice = tablet.main.getByText('The rules have changed. A. Example has yet to sign.')
    await openStation(tablet)
    await tablet.go('Add a person')
    await tablet.type({ 'Full name': 'S. Sample', 'New PIN again': '1357' })
    await tablet.main.getByLabel('New PIN', { exact: true }).fill('1357')
    await tablet.choose('Station Master')
    await tablet.go('Save')
    await more(tablet, 'Version and rule packs')
    await expect(tablet.main).toContainText(
      /Station Desk \d+\.\d+\.\d+, build [\w-]{8}.*Slip 9 of 28\.04\.2023/,
    )
    await tablet.tab('Board')
    await expect(page.getByText('Ready offline', { exact: true })).toBeVisible()
    await expect(notice).toHaveCount(0)

    tablet.publish(withSlowerPushing())
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await Promise.all([page.waitForEvent('load'), tablet.tap('Update now')])
    await expect(notice).toBeVisible()
    await writeNote(tablet, 'Entered before signing')
    await expect(tablet.main).toContainText('Yet to sign: A. Example, S. Sample.')

    await tablet.tab('Board')
    await tablet.go('Read and sign')
    await expect(tablet.main).toContainText(/Was.*Slip 9 of 28\.04\.2023Now.*Slip 99/)
    await expect(tablet.main).toContainText(/I\(11\)\(x\)Was.*than 15 km\/h\.Now.*than 10 km\/h/)
    await expect(tablet.main).toContainText('Figure: pushing speed km/hWas15Now10')
    await tablet.type({ 'PIN of A. Example': '1357' })
    await tablet.tap('Sign as read')
    await expect(tablet.main).toContainText('That PIN is wrong.')
    await tablet.type({ 'PIN of A. Example': '2468' })
    await tablet.read()
    await tablet.control('Sign as read', page).dblclick()
    await expect(tablet.main).toContainText('A. Example read and signed')
    await expect(notice).toHaveCount(0)
    const entries = await table<{ text: string }>(page, 'entries', [], { database: 'station-desk' })
    expect(entries.flatMap(({ text }) => /"type":"(rules\w+)"/.exec(text)?.[1] ?? [])).toEqual([
      'rulesChanged',
      'rulesSigned',
    ])

    await test.step('an inspector sees the change, who has signed, and who has not', async () => {
      const backup = await fullBackup(tablet)
      await more(tablet, 'Go to the first screen, or the practice station')
      await tablet.go('Inspect a backup')
      await tablet.open(backup)
      await expect(page.getByRole('banner')).toContainText('READ ONLY')
      await more(tablet, 'Changes to the rules')
      await expect(tablet.main).toContainText(/Yet to sign: S\. Sample\..*A\. Example read and signed/)
      await expect(tablet.main.getByRole('link', { name: /^Read and sign/ })).toHaveCount(0)
      await tablet.main.getByText('An update changed the rules').click()
      await expect(tablet.main.getByText('Figure: pushing speed km/h')).toBeVisible()
      await more(tablet, 'Version and rule packs')
      await expect(tablet.main).toContainText(/build TheNext1.*Slip 99/)
    })
  },
)
