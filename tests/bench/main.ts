// The benchmark. docs/performance.md gives the method.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { AT_MOST, Bench, tell, type Figures, type Size } from './parts'
import { SLOWED, startRig } from './rig'
import { ENTRIES_A_DAY } from './years'

interface Part {
  /** `--only` takes any of them. */
  names: string[]
  needs: Size[]
  run: (bench: Bench) => Promise<Figures>
}

const PARTS: Part[] = [
  { names: ['restore'], needs: ['year', 'decade'], run: (bench) => bench.restore() },
  { names: ['backup'], needs: ['year', 'decade'], run: (bench) => bench.backup() },
  { names: ['register'], needs: ['year', 'decade'], run: (bench) => bench.register() },
  { names: ['verify'], needs: ['decade'], run: (bench) => bench.verify() },
  { names: ['start', 'heap'], needs: ['day', 'decade'], run: (bench) => bench.start() },
  { names: ['upgrade'], needs: ['decade'], run: (bench) => bench.upgrade() },
  { names: ['commit', 'tap'], needs: ['decade'], run: (bench) => bench.pilots() },
  { names: ['put-right'], needs: ['year', 'decade'], run: (bench) => bench.putRight() },
]
const NAMES = PARTS.flatMap(({ names }) => names)

const { values } = parseArgs({
  options: {
    json: { type: 'boolean' },
    entries: { type: 'string', default: '300000' },
    only: { type: 'string', default: NAMES.join() },
    keep: { type: 'string' },
  },
})
const most = Number(values.entries)
if (!Number.isInteger(most / 10) || most < 3000)
  throw new Error('--entries must be a multiple of 10, from 3000 up.')
const only = values.only.split(',')
if (only.some((name) => !NAMES.includes(name))) throw new Error(`--only takes any of ${NAMES.join(', ')}.`)
const parts = PARTS.filter(({ names }) => names.some((name) => only.includes(name)))
const entries = { day: ENTRIES_A_DAY, year: most / 10, decade: most }

const shown = (value: unknown, indent?: number) =>
  JSON.stringify(value, (_, one: unknown) => (typeof one === 'number' ? Number(one.toFixed(2)) : one), indent)

const rig = await startRig(values.keep)
const bench = new Bench(rig, entries)
const figures: Figures = {}
try {
  const timesRestore = only.includes('restore')
  const sizes = [...new Set(parts.flatMap(({ needs }) => needs))]
  const restoredAnyway = (size: Size) => timesRestore && size !== 'day'
  for (const profile of [...sizes.map((size) => bench.profileOf(size)), ...(timesRestore ? ['floor'] : [])]) {
    if (!rig.isReady(profile) || (timesRestore && profile !== bench.profileOf('day'))) rig.forget(profile)
    await rig.install(profile)
  }
  rig.unplug()
  for (const size of sizes)
    if (!restoredAnyway(size) && !rig.isReady(bench.profileOf(size))) await bench.prepare(size, false)

  for (const { names, run } of parts) {
    tell(`Measuring: ${names.join(', ')}`)
    const found = await run(bench)
    // At once, so that a run that fails later has still told something.
    tell(shown(found))
    Object.assign(figures, found)
  }
} finally {
  rig.unplug()
  rig.clear()
}

const targets = (Object.keys(AT_MOST) as (keyof typeof AT_MOST)[]).flatMap((key) =>
  figures[key] === undefined ? [] : { key, ratio: figures[key], limit: AT_MOST[key] },
)
const details = {
  entries,
  machine: `${cpus().length} × ${cpus()[0]?.model ?? ''}, slowed ${SLOWED}×`,
  ...Object.fromEntries(Object.entries(figures).filter(([key]) => !(key in AT_MOST))),
}
if (values.json)
  console.log(shown({ ...Object.fromEntries(targets.map(({ key, ratio }) => [key, ratio])), ...details }, 2))
else {
  for (const { key, ratio, limit } of targets)
    console.log(
      `${key.padEnd(16)}${ratio.toFixed(2).padStart(6)}  ${ratio <= limit ? 'within' : 'OVER'} ${limit}`,
    )
  console.log(shown(details, 2))
}
