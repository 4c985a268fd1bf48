// Kills the browser while entries are being made, and audits what is left. Arguments: rounds, and a seed.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BrowserContext } from '@playwright/test'
import fc from 'fast-check'
import type { Entry } from '../../src/journal/format/entry'
import { startHost } from '../e2e/support/host'
import { fillDispatch, nextPn } from '../e2e/support/steps'
import { launch, Tablet } from '../e2e/support/tablet'
import { audit } from './audit'

const [rounds = 200, seed = 1] = process.argv.slice(2).map(Number)
const ENGINE = '70211'
const CYCLE = ['pilotPermitted', 'pilotLeft', 'pilotArrived'] as const
type Kind = (typeof CYCLE)[number]

/** Fills in the form for one entry, up to its last tap. */
async function fill(tablet: Tablet, kind: Kind) {
  await tablet.tab('Board')
  if (kind === 'pilotPermitted') {
    await fillDispatch(tablet, 'Cement Siding', ENGINE)
    await tablet.choose('Placement')
    return tablet.type({ 'Your Private Number': nextPn() })
  }
  await tablet.go(kind === 'pilotLeft' ? 'Left the station' : 'Arrived at station', tablet.pilot(ENGINE))
  await tablet.choose(kind === 'pilotLeft' ? /has acknowledged/ : /^Complete/)
  if (kind === 'pilotArrived') await tablet.sign()
}

/** Playwright starts the browser as the leader of its own process group. */
async function groupOf(context: BrowserContext) {
  const session = await context.browser()?.newBrowserCDPSession()
  const leader = (await session?.send('SystemInfo.getProcessInfo'))?.processInfo.find(
    ({ type }) => type === 'browser',
  )
  assert(leader, 'The browser did not give its process id')
  return -leader.id
}

const host = await startHost()
const profile = mkdtempSync(join(tmpdir(), 'station-desk-'))
const chances = fc.sample(fc.tuple(fc.nat(2), fc.noBias(fc.nat(1000))), { seed, numRuns: rounds })
const tally = { confirmed: 0, killedAfter: 0, keptUnconfirmed: 0, lostUnconfirmed: 0 }
/** The journal at the last audit, and the entries tapped since. */
let known: Entry[] = []
let tapped: { kind: Kind; confirmed: boolean }[] = []
let cycled = 0
/** From the tap to the screen's answer. The kill falls within a little more than this. */
let answerMs = 100

function account(journal: Entry[]) {
  assert.deepEqual(journal.slice(0, known.length), known, 'An earlier entry was lost or changed')
  const added = journal.slice(known.length).map(({ fact }) => fact.type)
  const confirmed = tapped.filter((one) => one.confirmed).length
  assert(added.length >= confirmed, 'An entry that the screen confirmed was lost')
  assert.deepEqual(
    added,
    tapped.slice(0, added.length).map(({ kind }) => kind),
  )
  tally.confirmed += confirmed
  tally[
    confirmed === tapped.length
      ? 'killedAfter'
      : added.length > confirmed
        ? 'keptUnconfirmed'
        : 'lostUnconfirmed'
  ]++
  cycled += added.length
  known = journal
  tapped = []
}

async function start() {
  const context = await launch(profile)
  const page = await context.newPage()
  if (tapped.length > 0) {
    // Not the app's page, which might mend what the audit is looking for.
    await page.goto(`${host.url}icon.svg`)
    account(await audit(page))
    await page.evaluate(() => localStorage.clear())
  }
  return { context, page }
}

for (const [whole, moment] of chances) {
  const { context, page } = await start()
  const group = await groupOf(context)
  const tablet = new Tablet(page)
  await page.goto(host.url)
  await tablet.tap('Open the practice station')
  await tablet.line('Coal Siding').waitFor()
  if (known.length === 0) known = await audit(page)

  for (let count = 0; count <= whole; count++) {
    const entry = { kind: CYCLE[(cycled + count) % CYCLE.length] ?? CYCLE[0], confirmed: false }
    await fill(tablet, entry.kind)
    await page.locator('[type=submit]:not(.waiting)').waitFor()
    tapped.push(entry)
    // The app leaves the form once the entry is stored.
    const answered = page.waitForEvent('framenavigated').then(
      () => (entry.confirmed = true),
      () => false,
    )
    const began = performance.now()
    page.evaluate(() => document.querySelector('form')?.requestSubmit()).catch(() => undefined)
    if (count === whole) {
      await sleep((answerMs * 1.3 * moment) / 1000)
      process.kill(group, 'SIGKILL')
    }
    if (!(await answered) && count < whole)
      assert.fail(`The screen did not answer: ${await tablet.main.innerText()}`)
    if (count < whole) answerMs = (answerMs + performance.now() - began) / 2
  }
  await context.close().catch(() => undefined)
}

await (await start()).context.close()
host.stop()
rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
console.log(`${rounds} kills. All ${tally.confirmed} confirmed entries are there, none is half written, and the chain verifies.
The entry in hand was confirmed ${tally.killedAfter} times, stored but not yet confirmed ${tally.keptUnconfirmed} times, and wholly absent ${tally.lostUnconfirmed} times.`)
