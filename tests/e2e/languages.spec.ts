import { expect, type Page } from '@playwright/test'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openDevice } from './support/device-steps'
import { test, type Profile } from './support/tablet'

const TABLET = { tag: '@tablet' }
const [HINDI, TELUGU] = [/^हिंदी/, /^తెలుగు/]

const isReady = (page: Page) => page.evaluate(async () => (await navigator.serviceWorker.ready).scope)

/** The files of languages in any of the browser's caches. */
const keptFiles = (page: Page) =>
  page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))
    return all
      .flat()
      .flatMap(({ url }) => url.split('/languages/')[1] ?? [])
      .sort()
  })
const filesOf = (id: string) =>
  readdirSync(`dist/app/languages/${id}`)
    .map((file) => `${id}/${file}`)
    .sort()
const nextFilesOf = (id: string) => filesOf(id).map((file) => file.replace('.bin', '-next.bin'))

/** A build in which each language's texts have another address, as they do when any of them changes. */
async function publishNext(tablet: Profile) {
  const next = test.info().outputPath('next')
  cpSync('dist/app', next, { recursive: true })
  for (const file of readdirSync(next, { recursive: true, encoding: 'utf8' }).map((one) => join(next, one))) {
    if (file.endsWith('.bin')) cpSync(file, file.replace(/\.bin$/, '-next.bin'))
    if (!file.endsWith('.js')) continue
    const code = readFileSync(file, 'utf8').replace(/(languages\/\w+\/\w+)\.bin/g, '$1-next.bin')
    writeFileSync(
      file,
      file.endsWith('service-worker.js') ? code.replaceAll('"revision":null', '"revision":"next"') : code,
    )
  }
  tablet.publish(next)
  await tablet.page.evaluate(async () => Boolean(await (await navigator.serviceWorker.ready).update()))
}

test(
  'only a chosen language is kept, and it is there offline after an update',
  TABLET,
  async ({ tablet }) => {
    await tablet.page.setViewportSize({ width: 390, height: 844 })
    await isReady(tablet.page)
    expect(await keptFiles(tablet.page)).toEqual([])
    await openDevice(tablet, /^Pilot in-charge/, 'P. Example')

    // It is chosen while the next version already waits, which must then fetch its own.
    await publishNext(tablet)
    await expect(tablet.page.getByRole('button', { name: 'Update now' })).toBeVisible()
    await tablet.tap('Language and light')
    await expect(tablet.option(TELUGU)).toHaveAccessibleName(/Telugu · machine-translated/)
    await tablet.choose(TELUGU)
    await tablet.tap('మూసేయండి')
    await expect
      .poll(() => keptFiles(tablet.page))
      .toEqual([...new Set([...filesOf('te'), ...nextFilesOf('te')])].sort())
    await Promise.all([tablet.page.waitForEvent('load'), tablet.tap('ఇప్పుడే అప్‌డేట్')])
    await expect.poll(() => keptFiles(tablet.page)).toEqual(nextFilesOf('te'))

    await tablet.pullThePlug()
    const { page } = tablet
    await expect(tablet.main).toContainText('ఇప్పుడు ట్రిప్ లేదు')
    await expect(page.locator('html')).toHaveAttribute('lang', 'te-IN')
    await expect(page.locator('body')).toHaveCSS('font-family', /Noto Sans Telugu/)
    expect(
      await page.evaluate(() =>
        [...document.fonts].filter(({ family }) => family.includes('Telugu')).map(({ status }) => status),
      ),
    ).toEqual(['loaded', 'loaded'])

    await test.step('one that was never fetched says so, and nothing changes', async () => {
      await tablet.tap('భాష, వెలుతురు')
      await tablet.read()
      await tablet.option(HINDI).click()
      await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Hindi ఇంకా ఈ డివైస్‌లో లేదు')
      await expect(tablet.option(TELUGU)).toBeChecked()
      await tablet.tap('మూసేయండి')
    })

    await test.step('a station is not offered it', async () => {
      await tablet.tap('ప్రాక్టీస్ వదలండి')
      await tablet.tap('ప్రాక్టీస్ స్టేషన్ తెరవండి')
      await tablet.tap('Language and light')
      await expect(tablet.option(HINDI)).toBeVisible()
      await expect(tablet.option(TELUGU)).toHaveCount(0)
    })
  },
)

test(
  'Hindi outlasts an update from a build that precached it, and its answers are recorded in English',
  TABLET,
  async ({ practice: tablet }) => {
    // Those builds left the choice, and no cache of languages.
    await isReady(tablet.page)
    await tablet.page.evaluate(async () => {
      for (const name of await caches.keys()) if (name.startsWith('languages')) await caches.delete(name)
      localStorage.setItem('station-desk:language', '"hi"')
    })
    await publishNext(tablet)
    await expect(tablet.page.getByRole('button', { name: 'Update now' })).toBeVisible()
    expect(await keptFiles(tablet.page)).toEqual(nextFilesOf('hi'))
    await tablet.pullThePlug()
    await expect(tablet.page.getByRole('link', { name: 'बोर्ड' })).toBeVisible()

    await tablet.page.goto(`${tablet.url}#/parties`)
    await tablet.main.locator('[type=password]').fill('1234')
    await tablet.go('साइन इन', tablet.main)
    await tablet.tap('गैंगमैन')
    await expect(tablet.main.locator('[data-field=party] input')).toHaveValue('Gangmen')
  },
)
