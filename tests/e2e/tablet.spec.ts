import { expect } from '@playwright/test'
import { checkAccess } from './support/access'
import { arriveHome, fillDispatch, fillReturn, issue, more, reportIn, WAGON } from './support/steps'
import { test, type Tablet } from './support/tablet'

/** As Android's button does: nothing is awaited but the screen. */
const back = ({ page }: Tablet) => page.evaluate(() => history.back())

async function signInAs(tablet: Tablet, name: string, [lock, signIn]: [string, string]) {
  await tablet.tap(lock)
  await tablet.go(signIn)
  await tablet.choose(name)
  await tablet.main.locator('[type=password]').fill('1234')
  await tablet.go(signIn, tablet.main)
}

test('each person has their own language, offline, and forms stay in English', async ({
  practice: tablet,
}) => {
  await tablet.tap('Language and light')
  await tablet.choose(/^हिंदी/, 'रात')
  // At once, on the cards that are otherwise drawn again only when their pilot changes.
  await expect(tablet.main.locator('.pilot-card header').first()).toContainText('अधिक')
  await tablet.pullThePlug()
  await signInAs(tablet, 'A. Example', ['बोर्ड', 'साइन इन'])
  await expect(tablet.page.locator('html')).toHaveAttribute('lang', 'hi-IN')
  await tablet.pilot('27688').locator('.clause').first().click()
  await expect(tablet.page.getByRole('dialog').locator('.lead').first()).toContainText('पायलट')
  await back(tablet)

  await tablet.go('पायलट भेजें', tablet.line('Cement Siding'))
  for (const [field, text] of Object.entries({ engine: '70211', lastVehicle: WAGON, pn: '63' }))
    await tablet.main.locator(`[data-field=${field}] input`).fill(text)
  for (const field of ['advice', 'papers', 'routeSet'])
    await tablet.main.locator(`[data-field=${field}] input`).first().check()
  await tablet.go('जारी और प्रिंट करें')
  await expect(tablet.main.locator('.sheet').first()).toContainText('You are hereby authorized')
  expect((await tablet.main.locator('.sheet').allInnerTexts()).join()).not.toMatch(/\p{Script=Devanagari}/u)
  // Paper is black on white, even by night.
  await tablet.page.emulateMedia({ media: 'print' })
  await expect(tablet.main.locator('.sheet').first()).toHaveCSS('color', 'rgb(0, 0, 0)')
  await tablet.page.emulateMedia({ media: null })
  await expect
    .poll(() =>
      tablet.page.evaluate(() =>
        [...document.fonts].some(
          ({ family, status }) => family.includes('Devanagari') && status === 'loaded',
        ),
      ),
    )
    .toBe(true)

  await signInAs(tablet, 'N. Sample', ['लॉक', 'साइन इन'])
  await tablet.tap('भाषा और रोशनी')
  await tablet.choose('English')
  await tablet.tap('Close')
  await tablet.tap('Lock')
  await tablet.go('Sign in')
  await tablet.type({ PIN: '1234' })
  await tablet.go('Sign in', tablet.main)
  await tablet.page.reload()
  await expect(tablet.page.getByRole('link', { name: 'बोर्ड' })).toBeVisible()
  await expect(tablet.page.locator('html')).toHaveAttribute('data-theme', 'night')
})

test('Back closes a dialog, undoes an answer, goes up a screen, and from the board leaves the app', async ({
  practice: tablet,
}) => {
  const board = tablet.line('Cement Siding')
  await tablet.tap('Out of course')
  await back(tablet)
  await expect(tablet.page.getByRole('dialog')).toHaveCount(0)

  await tablet.outOfCourse('Push back a train')
  await tablet.answer(/^Left here for Samplegarh \(Down/, /^By telephone/)
  for (const reply of [/^By telephone/, /^Left here for Samplegarh \(Down/]) {
    await back(tablet)
    await expect(tablet.main.getByRole('button', { name: reply })).toBeVisible()
  }
  await back(tablet)

  await fillDispatch(tablet, 'Cement Siding', '70211')
  await tablet.choose('Placement')
  await issue(tablet)
  await back(tablet)
  await expect(board).toContainText('PERMITTED')

  for (const tab of ['Register', 'Diary']) await tablet.tab(tab)
  await more(tablet, 'Station set-up')
  await back(tablet)
  await expect(tablet.main.getByRole('heading', { name: 'More' })).toBeVisible()
  await back(tablet)
  await expect(board).toBeVisible()
  await tablet.page.goBack()
  expect(tablet.page.url()).toBe('about:blank')
  await tablet.page.goto(tablet.url)
})

test('the screen stays awake until the last pilot is home', async ({ practice: tablet }) => {
  await tablet.page.addInitScript(() => {
    const state = (awake: string) => (document.documentElement.dataset.awake = awake)
    const request = () => Promise.resolve(state('yes')).then(() => ({ release: () => state('no') }))
    Object.defineProperty(navigator, 'wakeLock', { value: { request } })
  })
  await tablet.page.reload()
  await reportIn(tablet, '31402')
  for (const engine of ['27688', '31402']) {
    await expect(tablet.page.locator('html')).toHaveAttribute('data-awake', 'yes')
    await fillReturn(tablet, engine)
    await tablet.go('Give permission')
    await tablet.go('Back to the board')
    await arriveHome(tablet, engine)
  }
  await expect(tablet.page.locator('html')).toHaveAttribute('data-awake', 'no')
})

test('the keyboard hides neither the field nor the button', async ({ practice: tablet }) => {
  await tablet.go('Send a pilot', tablet.line('Cement Siding'))
  for (const [width, height, left] of [
    [1280, 800, 380],
    [390, 844, 440],
  ] as const)
    for (const field of await tablet.main.locator('.box > input').all()) {
      await tablet.page.setViewportSize({ width, height })
      await field.click()
      await tablet.page.setViewportSize({ width, height: left })
      for (const control of [field, tablet.main.locator('[type=submit]')])
        await expect
          .poll(() =>
            control.evaluate((element) => {
              const { x, top, bottom } = element.getBoundingClientRect()
              return [top + 4, bottom - 4].map((y) => document.elementFromPoint(x + 12, y) === element)
            }),
          )
          .toEqual([true, true])
    }
})

test('a pilot is sent and brought home by the keyboard alone', async ({ practice: tablet }) => {
  const { page, main } = tablet
  async function reach(target: ReturnType<typeof page.locator>, ...keys: string[]) {
    await target.waitFor()
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(80)
      await page.keyboard.press('Tab')
    }
    for (const key of keys) await (/^\d+$/.test(key) ? page.keyboard.type(key) : page.keyboard.press(key))
  }
  const field = (name: string) => main.locator(`[data-field=${name}] input`).first()
  const link = (name: string) => tablet.line('Cement Siding').getByRole('link', { name })

  await reach(link('Send a pilot'), 'Enter')
  await reach(field('engine'), '70211')
  await reach(field('lastVehicle'), WAGON)
  for (const name of ['advice', 'papers', 'routeSet']) await reach(field(name), 'Space')
  await reach(field('pn'), '63', 'Enter')
  await reach(main.getByRole('link', { name: 'Back to the board' }), 'Enter')
  await reach(tablet.control(/Left the station$/, tablet.pilot('70211')), 'Enter')
  await reach(tablet.control('Arrived at station', tablet.pilot('70211')), 'Enter')
  await reach(field('arrival'), 'Space')
  await reach(main.locator('canvas'), 'ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowRight')
  await reach(main.locator('[type=submit]'), 'Enter')
  await expect(tablet.line('Cement Siding')).toContainText('CLEAR')
})

test('screens that no other test visits pass axe too, and the board does in sunlight', async ({
  practice: tablet,
}) => {
  for (const path of [
    '/inspect/chart',
    '/inspect/trips',
    '/inspect/board',
    '/ledger/sheet',
    '/ledger/cancel',
    '/setup/staff',
    '/setup/section/coal',
    '/setup/rules',
    '/setup/remove/port',
    '/more/blanks',
    '/exercises',
  ]) {
    await tablet.page.goto(`${tablet.url}#${path}`)
    await tablet.page.reload()
    await checkAccess(tablet.page)
  }
  await tablet.tab('Board')
  await tablet.line('Last entries').waitFor()
  await checkAccess(tablet.page, 'sun')
})
