import { expect } from '@playwright/test'
import { arriveComplete, fillDispatch, issue, leaveStation, openRegister, WAGON } from './support/steps'
import { Tablet, tabletTime, test } from './support/tablet'

async function readyToSend(tablet: Tablet, engine: string, pn: string) {
  await fillDispatch(tablet, 'Cement Siding', engine, { 'Your Private Number': pn })
  await tablet.choose('Placement')
}

test('a routine trip starts from the last one, and its in-charge signs with a PIN', async ({ practice }) => {
  await practice.go('Send a pilot', practice.line('Cement Siding'))
  await expect(practice.field('Engine no.')).toBeFocused()
  await practice.type({ 'Engine no.': '70211', 'Last vehicle no.': WAGON })
  await practice.choose('Placement', /^Work memo/, 'Route is set')
  await issue(practice)
  await expect(practice.main.getByRole('heading', { name: 'Authority A-0004' })).toBeVisible()
  await leaveStation(practice, '70211')

  await arriveComplete(practice, '70211', 'station')
  await practice.choose('PIN')
  await practice.type({ 'PIN of B. Example': '1234' })
  await practice.go('Record arrival')
  await expect(practice.line('Cement Siding')).toContainText('CLEAR')

  // The one tap that wagons left in the siding add.
  const securing = practice.main.getByRole('group', { name: 'Securing: Cement Siding' })
  await expect(securing).toBeInViewport()
  await practice.tap('Secured', securing)
  await expect(securing).toHaveCount(0)
})

test('two tabs, and a double tap, give one authority for one section', async ({ tablet, practice }) => {
  const other = new Tablet(await tablet.page.context().newPage())
  await other.page.goto(tablet.url)
  await other.go('Sign in')
  await other.type({ 'PIN of A. Example': '1234' })
  await other.go('Sign in', other.main)
  await readyToSend(practice, '40001', '11')
  await readyToSend(other, '40002', '12')

  const at = tabletTime() + 500
  const tapTwice = ({ main }: Tablet) =>
    main.getByRole('button', { name: 'Issue and print' }).evaluate(async (button: HTMLElement, at) => {
      await new Promise((resolve) => setTimeout(resolve, at - Date.now()))
      button.click()
      button.click()
    }, at)
  await Promise.all([tapTwice(practice), tapTwice(other)])
  const outcomes = async () =>
    (await Promise.all([practice, other].map(({ main }) => main.innerText())))
      .map((text) => /Authority A-\d+|holds the section/.exec(text)?.[0])
      .sort()
  await expect.poll(outcomes).toEqual(['Authority A-0004', 'holds the section'])
  await expect(
    (await openRegister(practice, 'Demopuram – Cement Siding')).getByRole('row', { name: /4000[12]/ }),
  ).toHaveCount(1)
})

test('bad input is explained beside its field, and neither that nor a reload loses anything', async ({
  practice,
}) => {
  await readyToSend(practice, 'WAG7', '47')
  await practice.tap('Issue and print')
  await expect(practice.field('Engine no.')).toHaveAccessibleDescription(/Give the engine’s number/)
  await expect(practice.field('Your Private Number')).toHaveAccessibleDescription(
    /47 is the same as the last PN/,
  )
  await practice.page.reload()
  await expect(practice.field('Engine no.')).toHaveValue('WAG7')
  await expect(practice.main.getByLabel('Route is set')).toBeChecked()

  await practice.tap('Cancel 47 as “same as last PN”')
  await expect(practice.field('Your Private Number')).toHaveValue('')
  await practice.tab('Private Numbers')
  await expect(practice.main).toContainText('Same as last PN.')
  await practice.tab('Board')
  await practice.go('Send a pilot', practice.line('Cement Siding'))
  await expect(practice.field('Last vehicle no.')).toHaveValue(WAGON)
  await expect(practice.main.getByLabel('Route is set')).not.toBeChecked()
})

test('a step that is not allowed says why, and its clause opens a summary', async ({ practice }) => {
  await expect(practice.pilot('27688')).toContainText('Not yet: BOXN/E 31402 holds the section')
  await practice.tap('App. XVII B(4)(ii)')
  await expect(practice.page.getByRole('dialog')).toContainText(
    /only when no other pilot is moving.*Amendment Slip 9/,
  )
})

test('a second print is a recorded duplicate, and a cancelled authority is only a record copy', async ({
  practice,
}) => {
  await practice.page.evaluate(() => (window.print = () => undefined))
  await readyToSend(practice, '40001', '11')
  await practice.go('Issue and print')
  await practice.tap('Print')
  for (const page of await practice.print()) expect(page).toMatch(/^(?!.*DUPLICATE).*PRACTICE · NOT FOR USE/)
  await practice.tap('Print')
  await expect(practice.main).toContainText('DUPLICATE')
  for (const page of await practice.print()) expect(page).toContain('DUPLICATE')
  await practice.go('Back to the board')
  await expect(practice.line('Last entries')).toContainText('Authority A-0004: duplicate made.')

  await practice.more('40001', 'Cancel the authority')
  await practice.choose(/^The paper has been taken back/)
  await practice.go('Cancel the authority')
  const register = await openRegister(practice, 'Demopuram – Cement Siding')
  await expect(register.getByRole('cell', { name: '11', exact: true })).toHaveCSS(
    'text-decoration-line',
    'line-through',
  )
  await practice.go('Papers', register.getByRole('row', { name: /40001/ }))
  await expect(practice.main).toContainText('RECORD COPY · CANCELLED')
  expect((await practice.print())[0]).toContain('RECORD COPY · CANCELLED · NOT AN AUTHORITY')
})

test('the tablet can draw the PN, and shows it only once it is recorded', async ({ practice }) => {
  await practice.tab('More')
  await practice.go('Station set-up')
  await practice.go('Change Demopuram (DMO)')
  await practice.choose('Drawn by the tablet')
  await practice.go('Save')
  await practice.go('Go to the board')
  await fillDispatch(practice, 'Cement Siding', '40001')
  await practice.choose('Placement')
  await expect(practice.main).not.toContainText(/Private Number \d/)
  await practice.go('Issue and print')
  await expect(practice.main).toContainText(/Private Number \d\d \(in figures\) [a-z-]+ \(in words\)/)
})

test('a forgotten PIN and an absent SM each have a recorded way through', async ({ practice }) => {
  const newPin = async (pin: string) => {
    await practice.main.getByLabel('New PIN', { exact: true }).fill(pin)
    await practice.type({ 'New PIN again': pin })
  }
  await practice.tap('Lock')
  await practice.go('Send a pilot', practice.line('Cement Siding'))
  await practice.type({ 'PIN of A. Example': '0000' })
  await practice.tap('Sign in', practice.main)
  await expect(practice.main).toContainText('That PIN is wrong.')
  await practice.go('Forgotten PIN')
  await practice.choose('Nobody is here')
  await practice.type({ 'Whom have you told?': 'Controller K. Example' })
  await newPin('8642')
  await practice.go('Set the PIN')
  await practice.type({ 'PIN of A. Example': '8642' })
  await practice.go('Sign in', practice.main)
  await expect(practice.line('Last entries')).toContainText(
    /Irregular PIN of A\. Example replaced with nobody to vouch/,
  )

  await practice.tap('Lock')
  await practice.go('Hand over duty')
  await practice.go('The SM on duty cannot sign')
  await practice.choose('An SM not on the list')
  await practice.type({ 'Why the outgoing': 'Taken ill', 'Full name': 'R. Specimen' })
  await newPin('1122')
  await practice.go('Sign and take over')
  await expect(practice.line('Last entries')).toContainText(/Irregular R\. Specimen took over alone/)
  await expect(practice.pilot('31402')).toContainText('PN 47')
})

test('the practice station can be reset, and keeps apart from a real one', async ({ practice }) => {
  await readyToSend(practice, '40001', '11')
  await practice.go('Issue and print')
  await practice.tab('More')
  await practice.tap('Reset the practice station')
  await practice.tap('Reset it')
  await expect(practice.line('Cement Siding')).toContainText('CLEAR')
  await practice.tap('Leave practice')
  await expect(practice.page.getByRole('button', { name: 'Set up a real station' })).toBeVisible()
})

test('it can be installed from a sub-path, and commits with strict durability', async ({ tablet }) => {
  await tablet.page.addInitScript(() => {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its own `this` below.
    const { transaction } = IDBDatabase.prototype
    IDBDatabase.prototype.transaction = function (...options) {
      const opened = transaction.apply(this, options)
      if (opened.mode === 'readwrite') document.body.classList.add(`durability-${opened.durability}`)
      return opened
    }
  })
  await tablet.page.reload()
  await tablet.tap('Open the practice station')
  await expect(tablet.page.getByRole('banner')).toContainText('Ready offline')
  await expect(tablet.page.locator('body')).toHaveClass('durability-strict')
  const devtools = await tablet.page.context().newCDPSession(tablet.page)
  expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] })
  const { data = '{}', url } = await devtools.send('Page.getAppManifest')
  expect(new URL((JSON.parse(data) as { start_url: string }).start_url, url).href).toBe(tablet.url)
})
