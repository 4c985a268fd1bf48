import { Dexie } from 'dexie'
import * as z from 'zod/mini'
import { POSITION_FORMAT } from '../../procedures'
import { Database, DATABASE_NAMES, type StationKind } from './database'

/** For work on books that no screen has open. */
export async function withBooks<Result>(
  kind: StationKind,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = new Database(DATABASE_NAMES[kind], POSITION_FORMAT)
  try {
    return await work(database)
  } finally {
    database.close()
  }
}

const named = z.object({ position: z.object({ setup: z.object({ name: z.string() }) }) })

/** For the first screen. It creates nothing, and reads the head of any version. */
export async function realStationName(): Promise<string | null> {
  if (!(await Dexie.exists(DATABASE_NAMES.real))) return null
  const row = await withBooks('real', (database) => database.position.get('head'))
  return named.safeParse(row).data?.position.setup.name || null
}
