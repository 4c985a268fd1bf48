// The parts of the benchmark. Each gives its ratios, and the figures behind them.
import type { BrowserContext } from '@playwright/test'
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import * as board from './board'
import * as measure from './measures'
import { median, percentile, slowed, turnTo, type Rig, type Slowed, type Work } from './rig'
import { backupWith, daysOver, ENGINES } from './years'

export const AT_MOST = {
  startVsShell: 1.5,
  startGrowth: 1.15,
  upgradeVsStart: 2,
  commitVsBare: 2,
  tapVsBare: 3,
  restoreVsBare: 1.5,
  verifyVsRead: 1.25,
  registerGrowth: 1.25,
  backupGrowth: 12,
  heapGrowth: 1.2,
}
/** The web counts a response within this as good. */
const GOOD_MS = 200

const RUNS = { starts: 15, upgrades: 5, roundTrips: 15, turns: 4, verifies: 2, corrections: 15 }
/** The first starts fill the browser's cache of compiled code, as a tablet's first day does. */
const WARM_UPS = 3
const SETTLE_MS = 3000
/** Well within the time after which an untouched tablet locks. */
const SESSION_FRESH_MS = 60_000

export type Size = 'day' | 'year' | 'decade'
export type Figures = Partial<typeof AT_MOST> & Record<string, unknown>

export const tell = (what: string) => console.error(`${new Date().toTimeString().slice(0, 8)} ${what}`)

const lists = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>
const medians = (named: Record<string, number[]>) =>
  Object.fromEntries(Object.entries(named).map(([name, all]) => [name, median(all)]))
const ratio = (one: number[], other: number[]) => median(one) / median(other)
const sum = (all: number[]) => all.reduce((one, other) => one + other, 0)
const spread = (all: number[]) => ({
  medianMs: median(all),
  p95Ms: percentile(all, 0.95),
  within200Ms: all.filter((one) => one <= GOOD_MS).length / all.length,
})

export class Bench {
  private readonly restoreMs: Partial<Record<Size, number>> = {}
  private readonly sessions = new Map<Size, { kept: object; at: number }>()

  constructor(
    private readonly rig: Rig,
    private readonly entries: Record<Size, number>,
  ) {}

  profileOf(size: Size) {
    return `${size}-${this.entries[size]}`
  }

  /** Restores a journal through the screens, and leaves whole books and three pilots out. Only a `timed` one is slowed. */
  async prepare(size: Size, timed: boolean) {
    tell(`Restoring ${this.entries[size]} entries`)
    const file = backupWith(this.entries[size])
    const books = await this.inApp(size, async (slow) => {
      if (!timed) await slow.slowBy(1)
      const ms = await measure.restore(slow, file)
      if (timed) this.restoreMs[size] = ms
      tell(`The board worked after ${Math.round(ms / 1000)} s. Writing the books`)
      const written = await measure.booksWritten(slow, timed)
      await slow.slowBy(1)
      await board.confirmPositions(slow.tablet)
      await board.sendThreePilots(slow.tablet)
      return written
    })
    this.rig.markReady(this.profileOf(size))
    return books
  }

  async restore(): Promise<Figures> {
    await this.prepare('year', true)
    const file = backupWith(this.entries.decade)
    tell('Checking and storing the entries alone')
    const bare = await this.rig.inBrowser('floor', async (slow) => {
      await slow.page.goto(this.rig.urls.floor)
      return measure.bareRestore(slow, file)
    })
    this.rig.forget('floor')
    const booksAfterRestore = await this.prepare('decade', true)
    const { year = NaN, decade = NaN } = this.restoreMs
    return {
      restoreVsBare: decade / bare,
      backupGrowth: decade / year,
      restoreMs: { year, decade, bare },
      booksAfterRestore,
    }
  }

  async backup(): Promise<Figures> {
    const year = await this.signedIn('year', measure.backUp)
    const decade = await this.signedIn('decade', measure.backUp)
    const restores = (this.restoreMs.decade ?? 0) / (this.restoreMs.year ?? 1)
    return {
      backupGrowth: Math.max(decade.ms / year.ms, restores),
      backupMs: { year: year.ms, decade: decade.ms },
      backupMemory: decade,
    }
  }

  async register(): Promise<Figures> {
    const [register, engine] = [lists('year', 'decade'), lists('year', 'decade')]
    // In turns, so that a slow spell of the machine falls on both sizes.
    for (let turn = 0; turn < RUNS.turns; turn++)
      for (const size of ['year', 'decade'] as const)
        await this.signedIn(size, async (slow) => {
          const ofThisTurn = <Item>(all: Item[]) => all.filter((_, index) => index % RUNS.turns === turn)
          const days = daysOver(this.entries[size], ENGINES.length)
          register[size].push(...(await measure.openRegisters(slow, ofThisTurn(days))))
          engine[size].push(...(await measure.findEngines(slow, ofThisTurn(ENGINES))))
        })
    return {
      registerGrowth: Math.max(...[register, engine].map(({ decade, year }) => ratio(decade, year))),
      registerMs: medians(register),
      engineMs: medians(engine),
    }
  }

  verify(): Promise<Figures> {
    return this.signedIn('decade', async (slow, context) => {
      const bare = await this.floorIn(context)
      const ms = lists('app', 'bare')
      const sides = [
        async () => {
          await turnTo(bare, slow)
          ms.bare.push(await bare.page.evaluate(() => floor.readAndHash()))
        },
        async () => {
          await turnTo(slow, bare)
          ms.app.push(await measure.verify(slow))
        },
      ]
      // Each goes first as often, so that neither has the warmer disk.
      for (let run = 0; run < RUNS.verifies; run++, sides.reverse()) for (const side of sides) await side()
      return { verifyVsRead: sum(ms.app) / sum(ms.bare), verifyMs: ms }
    })
  }

  async start(): Promise<Figures> {
    const [ms, heap] = [lists('bare', 'day', 'decade'), lists('day', 'decade')]
    for (let run = -WARM_UPS; run < RUNS.starts; run++) {
      const bare = await this.rig.inBrowser(this.profileOf('day'), async ({ page }) => {
        await page.goto(this.rig.urls.bare)
        return page.evaluate(() => started)
      })
      if (run >= 0) ms.bare.push(bare)
      for (const size of ['day', 'decade'] as const) {
        const time = await this.coldStart(size, async (slow) => {
          if (run >= 0) return
          await sleep(SETTLE_MS)
          heap[size].push(await measure.heapBytes(slow))
        })
        if (run >= 0) ms[size].push(time)
      }
    }
    return {
      startVsShell: ratio(ms.decade, ms.bare),
      startGrowth: ratio(ms.decade, ms.day),
      heapGrowth: ratio(heap.decade, heap.day),
      startMs: medians(ms),
      heapBytes: medians(heap),
    }
  }

  /** The head is made to say that every book, and the checkpoints, are of an earlier version. It is then put back. */
  async upgrade(): Promise<Figures> {
    const ms = lists('ordinary', 'upgraded')
    const aside = ({ page }: Slowed) => page.goto(this.rig.urls.floor).then(() => page)
    for (let run = 0; run < RUNS.upgrades; run++) {
      let head: object = {}
      const ordinary = await this.coldStart('decade', async (slow) => {
        const page = await aside(slow)
        head = { ...(await measure.headOf(page)) }
        await measure.putHead(page, { ...head, bookVersions: {}, stamp: crypto.randomUUID() })
      })
      const upgraded = await this.coldStart('decade', async (slow) => {
        while (!(await measure.headOf(slow.page))?.rewriting) await sleep(200)
        await measure.putHead(await aside(slow), head)
      })
      ms.ordinary.push(ordinary)
      ms.upgraded.push(upgraded)
    }
    return { upgradeVsStart: ratio(ms.upgraded, ms.ordinary), upgradeMs: medians(ms) }
  }

  /** Commands and taps, which are measured on the same round trips. */
  pilots(): Promise<Figures> {
    return this.signedIn('decade', async (slow, context) => {
      const bare = await this.floorIn(context)
      const ms = lists('tap', 'recordingTap', 'keystroke', 'bareAppend', 'sameRows', 'bareTap')
      const entries = async () => (await measure.headOf(bare.page))?.position.entries ?? 0
      for (let run = 0; run < RUNS.roundTrips; run++) {
        const before = await entries()
        await turnTo(slow, bare)
        const trip = await measure.roundTrip(slow)
        for (const kind of ['tap', 'recordingTap', 'keystroke'] as const) ms[kind].push(...trip[kind])
        await turnTo(bare, slow)
        const texts = await measure.lastTexts(bare.page, (await entries()) - before)
        for (const [index, text] of texts.entries()) {
          const sameRows = await bare.page.evaluateHandle((at) => floor.sameRowsAs(at), before + index + 1)
          // As far apart as the app's own commands, so that neither has the warmer database.
          await sleep(500)
          ms.bareAppend.push(await bare.page.evaluate((text) => floor.append(text), text))
          await sleep(500)
          ms.sameRows.push(await sameRows.evaluate((store) => store()))
          await sleep(500)
          ms.bareTap.push(await measure.bareTap(bare, text))
        }
      }
      const command = await measure.commits(slow.page)
      return {
        commitVsBare: ratio(command, ms.bareAppend),
        tapVsBare: ratio(ms.recordingTap, ms.bareTap),
        commitMs: medians({ command, sameRows: ms.sameRows, bare: ms.bareAppend }),
        recordingTapMs: medians({ app: ms.recordingTap, bare: ms.bareTap }),
        tapToPaint: spread(ms.tap),
        keyToPaint: spread(ms.keystroke),
      }
    })
  }

  async putRight(): Promise<Figures> {
    const putRightMs: Record<string, unknown> = {}
    for (const size of ['year', 'decade'] as const) {
      const share = this.entries[size] / RUNS.corrections
      const near = (_: unknown, run: number) => Math.floor(run * share) + ((run * 37) % 150) + 1
      const entries = Array.from({ length: RUNS.corrections }, near)
      const ms = await this.signedIn(size, (slow) => measure.putRight(slow, entries))
      putRightMs[size] = { ...medians(ms), correctionVsNote: ratio(ms.correction, ms.note) }
    }
    return { putRightMs }
  }

  private inApp<Result>(size: Size, work: Work<Result>) {
    return this.rig.inBrowser(this.profileOf(size), async (slow, context) => {
      await slow.page.goto(this.rig.urls.app)
      return work(slow, context)
    })
  }

  private signedIn<Result>(size: Size, work: Work<Result>) {
    return this.inApp(size, async (slow, context) => {
      await board.signIn(slow.tablet)
      return work(slow, context)
    })
  }

  private async floorIn(context: BrowserContext) {
    const slow = await slowed(context)
    await slow.page.goto(this.rig.urls.floor)
    return slow
  }

  /** A new browser would be locked, so it is handed the tab's session, as after a reload. */
  private async coldStart(size: Size, afterwards: Work<void>) {
    const last = this.sessions.get(size)
    const session =
      last && performance.now() - last.at < SESSION_FRESH_MS
        ? last.kept
        : await this.signedIn(size, measure.sessionOf)
    return this.rig.inBrowser(this.profileOf(size), async (slow, context) => {
      await slow.page.addInitScript((kept) => void Object.assign(sessionStorage, kept), session)
      await slow.page.goto(this.rig.urls.app)
      const ms = await slow.page.evaluate(() => started)
      assert(await board.isSignedIn(slow.tablet), 'The board started locked')
      this.sessions.set(size, { kept: await measure.sessionOf(slow), at: performance.now() })
      await afterwards(slow, context)
      return ms
    })
  }
}
