// The division's benchmark. docs/division.md gives the method.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import pg from 'pg'
import { startPostgres } from '../../scripts/postgres'
import type { Place } from '../../src/division/store/open'
import { AT_ONCE, LONG, SHORT } from './fleet'
import { measureIngest } from './ingest'
import { measureKills } from './kills'
import { measureOverview } from './overview'
import { startServer, tell } from './processes'

const MOST_STATIONS = 7000
const LONGEST_MINUTES = 40

const { values } = parseArgs({
  options: {
    json: { type: 'boolean' },
    stations: { type: 'string', default: '1000' },
    kills: { type: 'string', default: '55' },
  },
})
const [stations, kills] = [Number(values.stations), Number(values.kills)]
if (!Number.isInteger(stations) || stations < 10 || stations > MOST_STATIONS)
  throw new Error(`--stations must be from 10 to ${MOST_STATIONS}.`)
if (!Number.isInteger(kills) || kills < 1 || kills > 200) throw new Error('--kills must be from 1 to 200.')

async function measure(engine: string, placeFor: (name: string) => Promise<Place>) {
  const [short, long] = [await placeFor('short'), await placeFor('long')]
  tell(`${engine}: uploading under kills`)
  const killed = await measureKills(short, stations, kills)
  tell(`${engine}: uploading beside the bare route`)
  const { server, figures, peakBytes } = await measureIngest(long, await placeFor('bare'), stations)
  tell(`${engine}: reading the journals, and then the division's page`)
  const small = await startServer(short)
  const overview = await measureOverview({ place: short, server: small }, { place: long, server })
  const peakMemoryBytes = peakBytes()
  await Promise.all([server.stop(), small.stop()])
  return { stations, ...killed, ...figures, ...overview, peakMemoryBytes }
}

const folder = mkdtempSync(join(tmpdir(), 'division-bench-'))
const postgres = await startPostgres()

async function databaseFor(url: string, name: string) {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(`create database ${name}`).finally(() => client.end())
  return { database: Object.assign(new URL(url), { pathname: name }).href }
}

async function measureBoth() {
  return {
    sqlite: await measure('SQLite', (name) => Promise.resolve({ data: join(folder, name) })),
    postgres: postgres
      ? await measure('PostgreSQL', (name) => databaseFor(postgres.url, name))
      : { skipped: 'PostgreSQL is not installed.' },
    entriesAStation: { short: SHORT, long: LONG },
    requestsAtOnce: AT_ONCE,
    machine: `${cpus().length} × ${cpus()[0]?.model ?? ''}`,
  }
}

const cutShort = new Promise<never>((_, reject) => {
  setTimeout(() => reject(new Error(`Stopped after ${LONGEST_MINUTES} minutes.`)), LONGEST_MINUTES * 60_000)
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => reject(new Error('Stopped.')))
})
try {
  const rounded = (_: string, one: unknown) => (typeof one === 'number' ? Number(one.toFixed(2)) : one)
  const text = JSON.stringify(await Promise.race([measureBoth(), cutShort]), rounded, 2)
  console.log(values.json ? text : text.replace(/^ *[\]}{],?\n?|[",{[]/gm, ''))
} catch (error) {
  console.error(error)
  process.exitCode = 1
}
await postgres?.stop()
rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
process.exit()
