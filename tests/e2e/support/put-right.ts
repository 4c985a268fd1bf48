import { expect } from '@playwright/test'
import type { Tablet } from './tablet'

// Each starts and ends on the history of a trip or matter.

export const stepOf = (tablet: Tablet, text: RegExp) =>
  tablet.line('Its steps').getByRole('listitem').filter({ hasText: text }).last()

async function submit(tablet: Tablet, button: string) {
  await tablet.tap(button)
  await expect(tablet.line('What will change')).toHaveCount(0)
}

export async function correct(tablet: Tablet, step: RegExp, which: string | RegExp, value: string) {
  await tablet.tap('Correct', stepOf(tablet, step))
  await tablet.tap(which)
  await tablet.type({ 'Correct value': value })
  await tablet.choose('Mistyped')
  await submit(tablet, 'Correct it')
}

/** `word` is whose report it needs, if it frees something. */
export async function strike(tablet: Tablet, step: RegExp, says: string | RegExp, word?: string) {
  await tablet.tap('Strike out', stepOf(tablet, step))
  await expect(tablet.line('What will change')).toContainText(says)
  await tablet.choose('Tapped by mistake')
  if (word) {
    await expect(tablet.main).toContainText('Still needed: Who says so')
    await tablet.type({ 'Who says so': word })
    await tablet.choose(/^I have had that report/)
  }
  await submit(tablet, 'Strike it out')
}
