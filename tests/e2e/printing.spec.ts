import { expect } from '@playwright/test'
import { createHash } from 'node:crypto'
import { readCode } from '../../src/exchange/code'
import { examine, shareSheetOn } from './support/pictures'
import { fillDispatch, issue, more, WAGON } from './support/steps'
import { test } from './support/tablet'
import { blanksOf } from './support/wording'

const [BLACK, WHITE] = [0xff000000, 0xffffffff]

/** It will not deflate, so that the trip's code is of the largest size. */
const LONG_WORK = [1, 2, 3]
  .map((part) => createHash('sha512').update(String(part)).digest('base64url'))
  .join('')
  .slice(0, 200)

test(
  'pictures for a roll are exact, keep the longest code readable, and count as a print',
  { tag: '@tablet' },
  async ({ practice }) => {
    const { page } = practice
    const dialog = page.getByRole('dialog')
    const marks = dialog.locator('.sheet').first().locator('.mark')
    const sheet = await shareSheetOn(page)
    await fillDispatch(practice, 'Cement Siding', '40009', {
      Work: LONG_WORK,
      'Pilot in-charge': 'रमेश उदाहरण',
    })
    await practice.choose('Placement')
    await issue(practice)

    await test.step('looking at them spends nothing, and backing out leaves them to be shared', async () => {
      await practice.tap('Picture for a roll')
      await practice.go('Close', dialog)
      await practice.tap('Picture for a roll')
      await expect(marks).toHaveText([/^PRACTICE/])
      await sheet.backOut(true)
      await practice.tap('Share form 1 of 3')
      await expect(practice.main).toContainText('Left the station')
      await sheet.backOut(false)
    })

    async function shareAuthority(width: number, dots: number) {
      await practice.read()
      await practice.control('Share form 1 of 3', dialog).dblclick()
      await expect(practice.control(/^Share (form 1|all)/, dialog)).toHaveCount(0)
      const picture = await examine(await sheet.last())
      expect(picture).toMatchObject({ width, code: { modules: 85, dots, whole: true, quiet: true } })
      expect(picture.colours).toEqual(new Set([BLACK, WHITE]))
      expect(readCode(picture.code?.text ?? '')).toMatchObject({
        payload: { trip: { engine: '40009', work: LONG_WORK, inCharge: 'रमेश उदाहरण' } },
      })
      const cutOff = await dialog
        .locator('.sheet')
        .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length)
      expect(cutOff).toBe(0)
    }

    await shareAuthority(384, 4)
    await practice.go('Share form 2 of 3')
    await practice.go('Close', dialog)

    await practice.tap('Picture for a roll')
    await practice.choose(/^80 mm, 576/)
    await expect(marks).toHaveText([/^PRACTICE/, 'DUPLICATE'])
    await shareAuthority(576, 5)
    await practice.go('Close', dialog)
    expect(await sheet.count()).toBe(3)
    await practice.tab('Diary')
    await expect(practice.main.getByText('duplicate made')).toHaveCount(1)
  },
)

test('the Loco Pilot is named, and signs a counterfoil or the screen, outside the prescribed wording', async ({
  practice,
}) => {
  await fillDispatch(practice, 'Cement Siding', '40009')
  await practice.choose('Placement')
  await practice.tap('Name the Loco Pilot')
  await practice.page.keyboard.type('L. Sample')
  await issue(practice, '58')
  await practice.choose('Counterfoil')

  await practice.tap('Loco Pilot signs')
  await practice.tap('Keep the signature')
  await expect(practice.main.getByRole('alert')).toBeVisible()
  await practice.sign()
  await practice.go('Keep the signature')
  await expect(practice.main.getByRole('img', { name: /^Signed by finger/ })).toHaveCount(3)
  await expect(practice.control('Loco Pilot signs', practice.main)).toHaveCount(0)

  const [authority, memo, , counterfoil, ...rest] = await practice.print()
  expect(rest).toEqual([])
  expect(authority).not.toMatch(/DUPLICATE|COUNTERFOIL/)
  expect(memo).toMatch(/No\. A-M\d{4} WORK MEMO/)
  expect(counterfoil).toMatch(/COUNTERFOIL.*NOT AN AUTHORITY/)
  expect(counterfoil).not.toContain('Code for the in-charge')
  for (const page of [authority, counterfoil]) {
    expect(blanksOf(page, 'A.1.iii')).toContain(WAGON)
    expect(page).toMatch(/Stamp:.*acknowledgement.*Name L\. Sample.*Station Desk’s, and no part of the form/)
  }

  await more(practice, 'Search and inspect')
  await practice.type({ 'Look for': 'L. Sample' })
  await expect(practice.main).toContainText(/signed for by Loco Pilot L\. Sample.*Loco Pilot: L\. Sample/)
  await practice.go('Papers', practice.main.getByRole('row', { name: 'Loco Pilot: L. Sample' }))
  await expect(practice.main.locator('.sheet').first()).toContainText(/DUPLICATE.*Signed by finger/)
})
