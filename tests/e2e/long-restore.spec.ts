import { expect } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { test } from './support/tablet'

test('replays a long backup in a worker, a strike and all', async ({ tablet }) => {
  const file = test.info().outputPath('long.jsonl')
  writeFileSync(
    file,
    execFileSync(process.execPath, ['--import', 'tsx', 'tests/e2e/support/long-backup.ts'], {
      maxBuffer: 1e7,
    }),
  )

  await tablet.pullThePlug()
  await tablet.page.evaluate(() => {
    window.Worker = class extends Worker {
      override postMessage(order: unknown) {
        document.documentElement.dataset.lastOrder = String(order)
        super.postMessage(order)
      }
    }
  })
  await tablet.tap('Restore from a backup')
  await tablet.open(file)
  await tablet.choose('A. Example')
  await expect(tablet.page.locator('html')).toHaveAttribute('data-last-order', 'finish')
  await tablet.type({ 'New PIN again': '9753' })
  await tablet.main.getByLabel('New PIN', { exact: true }).fill('9753')
  await tablet.tap('Restore')
  await expect(tablet.pilot('BOXN')).toContainText('holds authority')
})
