// Kills the browser during entries, strikes and the writing of books, and audits what is left. Arguments: rounds, and a seed.
import 'fake-indexeddb/auto'
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BrowserContext } from '@playwright/test'
import fc from 'fast-check'
import { entryIn } from '../../src/journal/format/entry'
import type { RawEntry } from '../../src/journal/format/row'
import type { Fact } from '../../src/kernel/registry'
import { confirmPositions, signIn } from '../bench/board'
import { headOf, restore } from '../bench/measures'
import { backupWith } from '../bench/years'
import { startHost } from '../e2e/support/host'
import { strike } from '../e2e/support/put-right'
import { arriveHome, fillDispatch, issue, leaveStation } from '../e2e/support/steps'
import { table } from '../e2e/support/storage'
import { launch, Tablet } from '../e2e/support/tablet'
import { Auditor, makeBooksStale, REAL } from './audit'
import { watch } from './watch'

const [rounds = 200, seed = 1] = process.argv.slice(2).map(Number)
const ENGINE = '70211'
/** Enough that writing the books takes some thirty transactions. */
const ENTRIES_AT_FIRST = 1200
const PIECES_APART = 5
/** A piece takes about this many times as long to store. */
const PIECE_TO_COMMAND = 5
const PATIENCE_MS = 120_000

interface Step {
  records: Fact['type']
  /** `latest` gives the number of the newest entry of a type. */
  take: (tablet: Tablet, latest: (type: Fact['type']) => Promise<number>) => Promise<unknown>
}

const visit = ({ page }: Tablet, path: string) => page.evaluate((path) => (location.hash = path), path)

const LEAVE: Step = {
  records: 'pilotLeft',
  async take(tablet, latest) {
    await visit(tablet, `/papers/${await latest('pilotPermitted')}`)
    await leaveStation(tablet, ENGINE)
  },
}
const CYCLE: Step[] = [
  {
    records: 'pilotPermitted',
    async take(tablet) {
      await visit(tablet, '/')
      await fillDispatch(tablet, 'Cement Siding', ENGINE)
      await tablet.choose('Placement')
      await issue(tablet)
    },
  },
  LEAVE,
  {
    records: 'entriesStruck',
    async take(tablet, latest) {
      await visit(tablet, `/put-right/${await latest('pilotLeft')}`)
      await strike(tablet, /Left for/, ENGINE)
    },
  },
  LEAVE,
  { records: 'pilotArrived', take: (tablet) => visit(tablet, '/').then(() => arriveHome(tablet, ENGINE)) },
]
const stepAt = (count: number) => CYCLE[count % CYCLE.length] ?? LEAVE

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
const auditor = new Auditor()
const tally = { confirmed: 0, killedAfter: 0, keptUnconfirmed: 0, lostUnconfirmed: 0 }
const killed = { inStrike: 0, inPiece: 0, booksUnfinished: 0 }
/** How many steps the journal had at the last audit. */
let cycled = 0
/** Since that audit. `inHand` is set if the kill was aimed at the last step begun. */
let steps = { begun: 0, confirmed: 0, inHand: false }
/** From a command's transaction beginning to the desk's answer. The kill falls within a little more than this. */
let answerMs = 20

function account(added: RawEntry[]) {
  const types = added.flatMap(
    (row) => CYCLE.find(({ records }) => records === entryIn(row)?.fact.type)?.records ?? [],
  )
  const { begun, confirmed, inHand } = steps
  assert(types.length >= confirmed, 'An entry that the screen confirmed was lost')
  assert(types.length <= begun, 'An entry was recorded twice')
  assert.deepEqual(
    types,
    types.map((_, at) => stepAt(cycled + at).records),
  )
  tally.confirmed += confirmed
  if (inHand)
    tally[
      confirmed === begun ? 'killedAfter' : types.length > confirmed ? 'keptUnconfirmed' : 'lostUnconfirmed'
    ]++
  cycled += types.length
  steps = { begun: 0, confirmed: 0, inHand: false }
}

/** Not on the app's page, which might mend what the audit is looking for. */
async function start() {
  const context = await launch(profile)
  context.setDefaultTimeout(PATIENCE_MS)
  const page = await context.newPage()
  await page.goto(`${host.url}icon.svg`)
  return { context, page, tablet: new Tablet(page) }
}

async function openStation() {
  const { context, page, tablet } = await start()
  await page.goto(host.url)
  await restore({ page, tablet }, backupWith(ENTRIES_AT_FIRST))
  await confirmPositions(tablet)
  await page.goto(`${host.url}icon.svg`)
  await auditor.audit(page)
  await context.close()
}

interface Chance {
  /** What the kill is aimed at, after how many of them have gone by, and where in it, in thousandths. */
  aim: 'command' | 'piece'
  whole: number
  moment: number
  /** Whether the books are made stale first, as they always are for a piece. */
  stale: boolean
}

async function round({ aim, whole, moment, stale }: Chance, afterKill: boolean) {
  const { context, page, tablet } = await start()
  const { added, rewriting } = await auditor.audit(page)
  account(added)
  if (afterKill && rewriting) killed.booksUnfinished++
  if (aim === 'piece' || (stale && !rewriting)) await makeBooksStale(page)
  // A draft that outlived the kill would fill in the next form.
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (!key.endsWith(':open')) localStorage.removeItem(key)
  })

  const [group, happenings] = [await groupOf(context), await watch(page)]
  async function kill(withinMs: number) {
    await sleep((withinMs * moment) / 1000)
    process.kill(group, 'SIGKILL')
  }
  await page.goto(host.url)
  if (aim === 'piece') {
    // Among the checkpoints, or among the lines that follow them.
    for (let piece = 0; piece <= whole * PIECES_APART; piece++) await once(happenings, 'piece')
    killed.inPiece++
    await kill(answerMs * PIECE_TO_COMMAND)
    return context.close().catch(() => undefined)
  }

  await signIn(tablet)
  const latest = async (type: Fact['type']) => {
    const rows = await table<RawEntry>(page, 'entries', [], { ...REAL, last: 10 })
    return rows.findLast((row) => entryIn(row)?.fact.type === type)?.number ?? 0
  }
  let began = 0
  happenings.on('command', () => (began = performance.now()))
  happenings.on('confirmed', () => {
    steps.confirmed = steps.begun
    answerMs = (answerMs + performance.now() - began) / 2
  })
  while (steps.begun < whole) await stepAt(cycled + steps.begun++).take(tablet, latest)

  const step = stepAt(cycled + steps.begun++)
  steps.inHand = true
  if (step.records === 'entriesStruck') killed.inStrike++
  const killing = once(happenings, 'command').then(() => kill(answerMs * 1.3))
  // The step fails once the browser is gone. If it fails before that, so does the test.
  await Promise.race([killing, step.take(tablet, latest).then(() => killing)])
  await context.close().catch(() => undefined)
}

/** Lets the app finish its books, which must then be whole. */
async function finish() {
  const { context, page } = await start()
  const { added, rewriting } = await auditor.audit(page)
  account(added)
  if (rewriting) killed.booksUnfinished++
  await page.goto(host.url)
  for (let head; !head?.bookVersions.diary || head.rewriting; await sleep(500)) head = await headOf(page)
  assert.equal((await auditor.audit(page)).rewriting, false)
  await context.close()
}

const chances = fc.record({
  whole: fc.nat(2),
  moment: fc.nat(1000),
  stale: fc.boolean(),
})
try {
  await openStation()
  for (const [at, chance] of fc.sample(fc.noBias(chances), { seed, numRuns: rounds }).entries())
    await round({ ...chance, aim: at % 4 === 1 ? 'piece' : 'command' }, at > 0)
  await finish()
} finally {
  host.stop()
}
rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
console.log(`${rounds} kills. All ${tally.confirmed} confirmed entries are there, none is half written, and the chain verifies.
The entry in hand was confirmed ${tally.killedAfter} times, stored but not yet confirmed ${tally.keptUnconfirmed} times, and wholly absent ${tally.lostUnconfirmed} times.
${killed.inStrike} kills were aimed at a strike, and ${killed.inPiece} at a piece of the books. ${killed.booksUnfinished} left the books unfinished.`)
