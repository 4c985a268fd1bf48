// The benchmark. docs/performance.md gives the method.
import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import * as measure from './measures'
import { median, percentile, slowed, SLOWED, startRig } from './rig'
import { backupWith, daysOver, ENGINES, ENTRIES_A_DAY } from './years'

const AT_MOST = {
  startVsShell: 1.5,
  startGrowth: 1.15,
  commitVsBare: 2.5,
  registerGrowth: 1.25,
  verifyVsRead: 1.5,
  backupGrowth: 12,
  heapGrowth: 1.2,
}
const RUNS = { starts: 21, roundTrips: 15, turns: 8, verifies: 3, corrections: 15 }
/** The first starts fill the browser's cache of compiled code, as a tablet's first day does. */
const WARM_UPS = 3
const SETTLE_MS = 3000

const { values } = parseArgs({
  options: { json: { type: 'boolean' }, entries: { type: 'string', default: '300000' } },
})
const most = Number(values.entries)
if (!Number.isInteger(most / 10) || most < 3000)
  throw new Error('--entries must be a multiple of 10, from 3000 up.')
const SIZES = { day: ENTRIES_A_DAY, year: most / 10, decade: most }
type Size = keyof typeof SIZES

const tell = (what: string) => console.error(`${new Date().toTimeString().slice(0, 8)} ${what}`)
const series = () => ({ day: [] as number[], year: [] as number[], decade: [] as number[] })
const [restoreMs, backupMs, startMs, heapBytes, registerMs, engineMs] = [
  series(),
  series(),
  series(),
  series(),
  series(),
  series(),
]
const ms = { bareStart: [], command: [], bareAppend: [], tap: [], verify: [], readAndHash: [] } as Record<
  'bareStart' | 'command' | 'bareAppend' | 'tap' | 'verify' | 'readAndHash',
  number[]
>

const rig = await startRig()
const inApp = <Result>(size: Size, work: Parameters<typeof rig.inBrowser<Result>>[1]) =>
  rig.inBrowser(size, async (slow, context) => {
    await slow.page.goto(rig.urls.app)
    return work(slow, context)
  })
for (const size of Object.keys(SIZES)) await rig.install(size)
rig.unplug()

for (const size of ['day', 'year', 'decade'] as const) {
  tell(`Making and restoring ${SIZES[size]} entries`)
  const file = backupWith(SIZES[size])
  restoreMs[size].push(await inApp(size, (slow) => measure.restore(slow, file)))
}

const backups = []
for (const size of ['year', 'decade'] as const) {
  tell(`Backing up ${SIZES[size]}`)
  const backup = await inApp(size, async (slow, context) => {
    await measure.signIn(slow)
    return measure.backUp(slow, context)
  })
  backups.push(backup)
  backupMs[size].push(backup.ms)
}

tell('Looking things up')
// In turns, so that a slow spell of the machine falls on both sizes.
for (let turn = 0; turn < RUNS.turns; turn++)
  for (const size of ['year', 'decade'] as const)
    await inApp(size, async (slow) => {
      const ofThisTurn = <Item>(all: Item[]) => all.filter((_, index) => index % RUNS.turns === turn)
      await measure.signIn(slow)
      registerMs[size].push(
        ...(await measure.openRegisters(slow, ofThisTurn(daysOver(SIZES[size], ENGINES.length)))),
      )
      engineMs[size].push(...(await measure.findEngines(slow, ofThisTurn(ENGINES))))
    })

tell('Verifying')
await inApp('decade', async (slow, context) => {
  await measure.signIn(slow)
  const bare = (await slowed(context)).page
  await bare.goto(rig.urls.bare)
  await bare.evaluate(() => started)
  for (let run = 0; run < RUNS.verifies; run++) {
    await bare.bringToFront()
    ms.readAndHash.push(await bare.evaluate(async () => (await baselines()).readAndHash()))
    await slow.page.bringToFront()
    ms.verify.push(await measure.verify(slow))
  }
})

tell('Starting')
for (let run = -WARM_UPS; run < RUNS.starts; run++) {
  const bare = await rig.inBrowser('day', async ({ page }) => {
    await page.goto(rig.urls.bare)
    return page.evaluate(() => started)
  })
  if (run >= 0) ms.bareStart.push(bare)
  for (const size of ['day', 'decade'] as const)
    await inApp(size, async (slow) => {
      const time = await slow.page.evaluate(() => started)
      if (run >= 0) return void startMs[size].push(time)
      await sleep(SETTLE_MS)
      heapBytes[size].push(await measure.heapBytes(slow))
    })
}

tell('Working pilots')
await inApp('decade', async (slow, context) => {
  await measure.signIn(slow)
  const bare = (await slowed(context)).page
  await bare.goto(rig.urls.bare)
  await bare.evaluate(() => started)
  for (let run = 0; run < RUNS.roundTrips; run++) {
    await slow.page.bringToFront()
    ms.tap.push(...(await measure.roundTrip(slow)))
    await bare.bringToFront()
    for (const text of await measure.lastTexts(bare, 3)) {
      // As far apart as the app's own commands, so that neither has the warmer database.
      await sleep(500)
      ms.bareAppend.push(await bare.evaluate(async (text) => (await baselines()).append(text), text))
    }
  }
  ms.command = await measure.commits(slow.page)
})

tell('Putting right')
const putRightMs: Record<string, Record<string, number[]>> = {}
for (const size of ['year', 'decade'] as const)
  putRightMs[size] = await inApp(size, async (slow) => {
    await measure.signIn(slow)
    const share = SIZES[size] / RUNS.corrections
    return measure.putRight(
      slow,
      Array.from({ length: RUNS.corrections }, (_, run) => Math.floor(run * share) + ((run * 37) % 150) + 1),
    )
  })
rig.clear()

const ratio = (one: number[], other: number[]) => median(one) / median(other)
const growth = (...all: ReturnType<typeof series>[]) =>
  Math.max(...all.map(({ decade, year }) => ratio(decade, year)))
const ratios: typeof AT_MOST = {
  startVsShell: ratio(startMs.decade, ms.bareStart),
  startGrowth: ratio(startMs.decade, startMs.day),
  commitVsBare: ratio(ms.command, ms.bareAppend),
  registerGrowth: growth(registerMs, engineMs),
  verifyVsRead: ratio(ms.verify, ms.readAndHash),
  backupGrowth: growth(backupMs, restoreMs),
  heapGrowth: ratio(heapBytes.decade, heapBytes.day),
}
const medians = (named: Record<string, number[]>) =>
  Object.fromEntries(
    Object.entries(named).flatMap(([name, all]) => (all.length > 0 ? [[name, median(all)]] : [])),
  )
const details = {
  entries: SIZES,
  machine: `${cpus().length} × ${cpus()[0]?.model ?? ''}, slowed ${SLOWED}×`,
  tapToPaint: {
    medianMs: median(ms.tap),
    p95Ms: percentile(ms.tap, 0.95),
    within100Ms: ms.tap.filter((one) => one <= 100).length / ms.tap.length,
  },
  backupMemory: backups.at(-1),
  medianMs: medians(ms),
  putRightMs: Object.fromEntries(Object.entries(putRightMs).map(([size, all]) => [size, medians(all)])),
  ...Object.fromEntries(
    Object.entries({ startMs, registerMs, engineMs, backupMs, restoreMs, heapBytes }).map(([name, all]) => [
      name,
      medians(all),
    ]),
  ),
}

const shown = (value: unknown) =>
  JSON.stringify(value, (_, one: unknown) => (typeof one === 'number' ? Number(one.toFixed(2)) : one), 2)
if (values.json) console.log(shown({ ...ratios, ...details }))
else {
  for (const [key, limit] of Object.entries(AT_MOST) as [keyof typeof AT_MOST, number][])
    console.log(
      `${key.padEnd(16)}${ratios[key].toFixed(2).padStart(6)}  ${ratios[key] <= limit ? 'within' : 'OVER'} ${limit}`,
    )
  console.log(shown(details))
}
