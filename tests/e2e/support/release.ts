import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { devtools } from './storage'
import { Tablet, test, type Profile } from './tablet'

/** The release of format 1. */
const RELEASED = '0514e16c66f835ca05cc67e9142f8535768763e7'

function buildRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'station-desk-release-'))
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', RELEASED], { maxBuffer: 2 ** 28 }),
  })
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction')
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'], {
    cwd: folder,
  })
  return folder
}

/** Puts the released build in this one's place. Its screens are not this build's to check for access. */
export async function openRelease(tablet: Profile) {
  test.skip(
    spawnSync('git', ['cat-file', '-e', RELEASED]).status !== 0,
    'The released commit is not in this checkout.',
  )
  const { page } = tablet
  const release = buildRelease()
  // The profile has seen this build, and must forget it.
  await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)
  const { session, origin } = await devtools(page)
  tablet.publish(join(release, 'dist/app'))
  await page.goto('about:blank')
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })
  await session.send('Network.clearBrowserCache')
  await page.goto(tablet.url)

  return {
    released: new Tablet(page, () => Promise.resolve()),
    forget: () => rmSync(release, { recursive: true }),
  }
}
