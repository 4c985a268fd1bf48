import { readFileSync } from 'node:fs'
import type { Place } from '../../src/division/store/open'
import { COMMAND, served, type Served } from '../support/served'

const running = new Set<Served>()
process.on('exit', () => running.forEach(({ child }) => child.kill('SIGKILL')))

async function start(args: string[]) {
  const one = await served(args)
  running.add(one)
  one.child.on('exit', () => running.delete(one))
  return one
}

export const startServer = (place: Place) =>
  start([COMMAND, 'division', ...('data' in place ? ['--data', place.data] : ['--database', place.database])])

export const startBare = (place: Place, serverKey: string) =>
  start(['--import', 'tsx', 'tests/division-bench/bare.ts', JSON.stringify(place), serverKey])

/** Null where there is no /proc. */
export function peakBytesOf({ child }: Served) {
  if (process.platform !== 'linux') return null
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid ?? 0}/status`, 'utf8'))?.[1]) * 1024
}

export const tell = (what: string) => console.error(`${new Date().toTimeString().slice(0, 8)} ${what}`)

export const median = (all: number[]) => all.toSorted((one, other) => one - other)[all.length >> 1] ?? NaN
