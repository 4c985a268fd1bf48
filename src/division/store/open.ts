import { Kysely, Migrator, PostgresDialect, SqliteAdapter, SqliteDialect, type Dialect } from 'kysely'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { migrationsFor } from './migrations'
import type { Store, Tables } from './tables'

/** A folder for SQLite, or the URL of a PostgreSQL database. */
export type Place = { data: string } | { database: string }

export const SQLITE_FILE = 'division.sqlite'
const WAIT_MS = 10_000

/** SQLite can roll a change of schema back, though Kysely does not count on it. A kill then leaves no half-made tables. */
class WholeMigrations extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true
  }
}

async function sqliteIn(folder: string): Promise<Dialect> {
  const { default: Database } = await import('libsql')
  // It holds every PN, and the server's own key.
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const database = new Database(join(folder, SQLITE_FILE))
  // With WAL, anything less than FULL can lose a commit at a power cut.
  database.exec(`pragma busy_timeout = ${WAIT_MS}; pragma journal_mode = wal; pragma synchronous = full`)
  return Object.assign(new SqliteDialect({ database }), { createAdapter: () => new WholeMigrations() })
}

async function postgresAt(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg')
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: WAIT_MS,
    options: '-c synchronous_commit=on',
  })
  // A connection that is lost fails its query, and the pool makes another. Unheard, it would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined))
  return new PostgresDialect({ pool })
}

/** Brings the tables up to this version. It refuses those of a later one. */
export async function openStore(place: Place): Promise<Store> {
  const dialect = await ('data' in place ? sqliteIn(place.data) : postgresAt(place.database))
  const db = new Kysely<Tables>({ dialect })
  const migrations = migrationsFor('data' in place ? 'sqlite' : 'postgres')
  const provider = { getMigrations: () => Promise.resolve(migrations) }
  const { error } = await new Migrator({ db, provider }).migrateToLatest()
  if (!error) return db
  await db.destroy()
  if (!(error instanceof Error)) throw new Error('The tables could not be made.')
  throw error.message.includes('previously executed migration')
    ? new Error('A later version of Station Desk has used this database. Update this one.')
    : error
}
