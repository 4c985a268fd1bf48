import { expect, test, type Page } from '@playwright/test'
import axe from 'axe-core'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { addressSettled } from './address'

/** The workers share what they have seen through files, so that no screen is checked twice in a run. */
function isFirstSight(screen: string) {
  const folder = join(test.info().project.outputDir, 'seen')
  mkdirSync(folder, { recursive: true })
  const file = join(folder, createHash('sha256').update(screen).digest('hex'))
  if (existsSync(file)) return false
  writeFileSync(file, screen)
  return true
}

/** The same for one screen, whatever it is about. */
const screenOf = (page: Page) =>
  page.evaluate(() => {
    const dialog = document.querySelector('dialog[open]')
    const parts = [
      ...(dialog ?? document).querySelectorAll(
        '[data-field], table, .sheet, .card, .notice-box, .alarm, [role=group]',
      ),
    ]
    const kinds = new Set(
      parts.map((part) => part.getAttribute('data-field')?.split('#')[0] ?? part.className),
    )
    // These have the same parts whatever they say.
    const heading =
      document.querySelector(':is(.step-card, .papers-bar) h1')?.textContent.split(' ', 2).join(' ') ?? ''
    return `${heading.replace(/\d/g, '')} ${location.hash.replace(/[\da-f-]{36}|\d+/g, '')} ${dialog ? 'dialog' : ''} ${[...kinds].sort().join()}`
  })

/** For `every-route.ts`. */
const addressOf = (page: Page) =>
  page.evaluate(
    () =>
      `${Object.values(localStorage).some((kept) => /^"(practice-)?device"$/.test(String(kept))) ? 'device' : 'station'} ${location.hash.slice(1)}`,
  )

async function violationsIn(page: Page, theme: string, runOnly?: string[]) {
  return page.evaluate(
    async ([theme, runOnly]) => {
      const { dataset } = document.documentElement
      const before = dataset.theme
      dataset.theme = theme
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
        preload: false,
        resultTypes: ['violations'],
        ...(runOnly && { runOnly }),
      })
      dataset.theme = before
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${theme}, ${id}: ${html.slice(0, 160)}`),
      )
    },
    [theme, runOnly] as const,
  )
}

/** With the browser's text size doubled, nothing may stick out of the page or out of a button. */
async function overflowIn(page: Page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Page.setFontSizes', { fontSizes: { standard: 32 } })
  const found = await page.evaluate(async () => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))
    return [...document.querySelectorAll('html, dialog, .button, .option, .card')]
      .filter((box) => box.scrollWidth > box.clientWidth + 1 && !box.matches('.last-entries'))
      .map((box) => `200%, too wide: ${box.outerHTML.slice(0, 160)}`)
  })
  await session.send('Page.setFontSizes', { fontSizes: { standard: 16 } })
  await session.detach()
  return found
}

/** Checks each different screen that a test comes to: axe by day, its colours by night, and text at 200%. */
export async function checkAccess(page: Page, theme = 'day') {
  await page.locator('main h1, main h2, main [role=alert]').first().waitFor({ state: 'attached' })
  await addressSettled(page)
  const address = await addressOf(page)
  const screen = `${address.split(' ')[0] ?? ''} ${await screenOf(page)} ${theme} ${page.viewportSize()?.width} ${await page.locator('html').getAttribute('lang')}`
  if (!isFirstSight(screen)) return
  test.info().annotations.push({ type: 'access', description: address })
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const faults = [
    ...(await violationsIn(page, theme)),
    ...(await violationsIn(page, 'night', ['color-contrast', 'link-in-text-block'])),
    ...(await overflowIn(page)),
  ]
  expect.soft(faults, screen).toEqual([])
}
