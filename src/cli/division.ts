import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { openDivision, type Division } from '../division/division'
import { resetLink } from '../division/office/accounts/links'
import { SQLITE_FILE, type Place } from '../division/store/open'
import { argumentsIn } from './arguments'
import { exportStation, importStations } from './division-files'
import { serveDivision } from './division-serve'
import { DEFAULT_PORT, HOST } from './serve'
import { stop } from './stop'

const DEFAULT_DATA = 'station-desk-division'

const USAGE = `Usage: station-desk division [--data DIR] [--database URL] [--host HOST] [--tls-cert FILE --tls-key FILE]
       station-desk division import FILE... [--key KEY] [--data DIR | --database URL]
       station-desk division export CODE --out DIR [--data DIR | --database URL]
       station-desk division password NAME [--data DIR | --database URL]

Serves the app at / and the office's pages at /office/, on ${HOST}:${DEFAULT_PORT} unless --host or PORT says otherwise.
The books are kept in SQLite in --data (./${DEFAULT_DATA} if not given), or in PostgreSQL at --database.

import takes the backup files of stations that have no network. A station's first import enrols it.
Files from a station's new tablet need --key, as that tablet shows it.
export writes a station's journal as files that verify and restore accept.
password prints a one-time link with which an account chooses a new password.`

const text = { type: 'string' } as const
const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  data: text,
  database: text,
  host: text,
  'tls-cert': text,
  'tls-key': text,
  key: text,
  out: text,
} as const

const TAKES: Partial<Record<string, string[]>> = {
  '': ['host', 'tls-cert', 'tls-key'],
  import: ['key'],
  export: ['out'],
  password: [],
}

const misused = (why: string): never => stop(`${why}\n\n${USAGE}`)

function placeOf({ data = DEFAULT_DATA, database }: { data?: string; database?: string }): Place {
  if (database === undefined) return { data }
  return /^postgres(ql)?:\/\//.test(database) ? { database } : misused('--database needs a postgres:// URL.')
}

const existing = (place: Place): Place =>
  'data' in place && !existsSync(join(place.data, SQLITE_FILE))
    ? stop(`There is no division in ${place.data}. Name its folder with --data.`)
    : place

async function printResetLink(division: Division, name: string): Promise<boolean> {
  const link = await resetLink(division, name)
  if (link === null) console.error(`No account that is enabled has the name "${name}".`)
  else console.log(`Open this on the server's address. It works once: ${link}`)
  return link !== null
}

/** The URL is never repeated, since it may hold a password. */
const opened = (place: Place): Promise<Division> =>
  openDivision(place).catch((error: unknown) => {
    const cause = error instanceof Error ? error.message || ('code' in error && error.code) : error
    return stop(`${'data' in place ? place.data : 'The database'} could not be opened: ${String(cause)}`)
  })

async function inDivision(place: Place, work: (division: Division) => Promise<boolean>): Promise<void> {
  const division = await opened(place)
  process.exitCode = (await work(division).finally(() => division.store.destroy())) ? 0 : 1
}

export async function division(args: string[]): Promise<void> {
  const { values, positionals } = argumentsIn(args, OPTIONS, USAGE)
  const [command = '', ...rest] = positionals
  if (values.help) return console.log(USAGE)
  const takes = [...(TAKES[command] ?? misused(`Unknown argument "${command}".`)), 'data', 'database']
  for (const [option, value] of Object.entries(values)) {
    if (!takes.includes(option)) misused(`--${option} does not go with ${`division ${command}`.trim()}.`)
    if (value === '') misused(`--${option} needs a value.`)
  }
  if (command !== '' && values.data && values.database) misused('Give --data or --database, and not both.')
  const place = placeOf(values)

  if (command === 'import') {
    if (rest.length === 0) misused('Name the backup to import.')
    return inDivision(place, (one) => importStations(one, rest, values.key))
  }
  if (command === 'export') {
    const [code, out] = [rest[0], values.out]
    if (code === undefined || rest.length > 1) return misused('Name one station, by its code.')
    if (out === undefined) return misused('Name the folder to write to, with --out.')
    return inDivision(existing(place), (one) => exportStation(one, code, out))
  }
  if (command === 'password') {
    if (rest.length === 0) misused('Name the account.')
    return inDivision(existing(place), (one) => printResetLink(one, rest.join(' ')))
  }
  const [cert, key] = [values['tls-cert'], values['tls-key']]
  if (Boolean(cert) !== Boolean(key)) misused('Give both --tls-cert and --tls-key.')
  await serveDivision(() => opened(place), values.host ?? HOST, cert && key ? { cert, key } : undefined)
}
