// Getting the books off an Android tablet.
import { expect, type JSHandle, type Page } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { giveFolder, giveShareSheet, giveStorage } from './support/android'
import { handOver, more, openStation, takeUp } from './support/steps'
import { wipe } from './support/storage'
import { test } from './support/tablet'

const TABLET = { tag: '@tablet' }

/** Copies files out of the page, and gives their paths. */
async function saved(files: JSHandle<File[]>) {
  const read = await files.evaluate((all) =>
    Promise.all(all.map(async (file) => [file.name, [...new Uint8Array(await file.arrayBuffer())]] as const)),
  )
  return read.map(([name, bytes]) => {
    writeFileSync(test.info().outputPath(name), Buffer.from(bytes))
    return test.info().outputPath(name)
  })
}

const inFolder = (page: Page) =>
  page.evaluateHandle(async () => {
    const folder = (await navigator.storage.getDirectory()) as unknown as {
      values(): AsyncIterable<FileSystemFileHandle>
    }
    const files: File[] = []
    for await (const handle of folder.values()) files.push(await handle.getFile())
    return files
  })

test(
  'a large backup is shared in parts on fresh taps, and counts only when all have gone',
  TABLET,
  async ({ practice: tablet }) => {
    const { page } = tablet
    const [status, dialog] = [tablet.line('Backup'), page.getByRole('dialog')]
    let sheet = await page.evaluateHandle(giveShareSheet, 4000)
    await tablet.tap('Back up')
    await expect(dialog).toContainText('Parts sent: 0 of 2')
    await tablet.wait(6000)
    for (const [next, said] of [
      ['cancelled', 'no app was chosen'],
      ['failed', 'could not share it (Share failed)'],
    ] as const) {
      await sheet.evaluate((sheet, next) => (sheet.next = next), next)
      await tablet.tap('Send part 1 of 2')
      await expect(dialog.getByRole('alert')).toContainText(said)
    }
    await expect(status).toContainText('No backup yet')
    await sheet.evaluate((sheet) => (sheet.next = 'chosen'))
    await tablet.tap('Send part 1 of 2')
    await expect(status).toContainText('No backup has left this tablet. The newest is part sent: 1 of 2')
    const first = await saved(await sheet.evaluateHandle(({ received }) => received))

    // Android may close the app while the other one is in front.
    await page.reload()
    sheet = await page.evaluateHandle(giveShareSheet, 4000)
    await tablet.tap('Back up')
    await tablet.tap('Send part 2 of 2')
    await expect(status).toContainText(/Last backup .*, shared to an app/)
    const second = await saved(await sheet.evaluateHandle(({ received }) => received))
    expect(second).toEqual([expect.stringMatching(/-full-part-2-of-2\.jsonl\.gz\.txt$/)])

    await handOver(tablet)
    await tablet.tap('Back up')
    const handover = await tablet.download('Save to Downloads')
    await expect(status).toContainText(/Duty has changed.*The newest is only in Downloads/)

    await wipe(page)
    await tablet.go('Restore from a backup')
    await tablet.open(...first)
    await expect(tablet.main.getByRole('alert')).toContainText('Parts missing: 2.')
    await tablet.open(...second, handover)
    await expect(tablet.main).toContainText('Whole: no entry was changed')
    await takeUp(tablet, 'N. Sample')
  },
)

test(
  'a kill while writing to the folder spoils no good file, and hinders no restore',
  TABLET,
  async ({ practice: tablet }) => {
    const { page } = tablet
    const card = await page.evaluateHandle(giveFolder)
    await more(tablet, 'Backup')
    await tablet.tap('Choose a folder')
    await expect(tablet.main).toContainText(/Last backup .*, in the folder/)
    await handOver(tablet)
    await expect(tablet.line('Backup')).toContainText(/^\s*Last backup [^.]*, in the folder “”\. The browser/)
    await card.evaluate((card) => (card.killing = true))
    await handOver(tablet, 'N. Sample', 'A. Example')
    await expect.poll(() => card.evaluate(({ killed }) => killed)).toBe(true)
    await expect(tablet.line('Backup')).toContainText('Entries since: 2')
    const files = await saved(await inFolder(page))
    expect(files).toHaveLength(3)

    await wipe(page)
    await tablet.go('Restore from a backup')
    await tablet.open(...files)
    await expect(tablet.main).toContainText(/Left out: .* is cut short.*Whole: no entry was changed/)
    await takeUp(tablet, 'N. Sample')
  },
)

test(
  'persistent storage is asked for again once the app is installed, and on a return to it',
  TABLET,
  async ({ tablet }) => {
    const app = await tablet.page.evaluateHandle(giveStorage)
    await openStation(tablet)
    await tablet.tab('Board')
    const status = tablet.line('Backup')
    const comeBack = () => tablet.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
    for (const chance of [
      () => tablet.page.evaluate(() => dispatchEvent(new Event('appinstalled'))),
      comeBack,
    ]) {
      await app.evaluate((app) => Object.assign(app, { installed: false, granted: false }))
      await comeBack()
      await expect(status).toContainText('The browser may erase these books')
      await app.evaluate((app) => (app.installed = true))
      await chance()
      await expect(status).toContainText('The browser will keep these books')
    }
  },
)
