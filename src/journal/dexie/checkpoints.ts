import * as z from 'zod/mini'
import type { Position } from '../../kernel/position'
import type { Database } from './database'
import { versionsSchema } from './versions'

const checkpoint = z.object({ entry: z.int(), versions: versionsSchema, position: z.unknown() })

export interface Checkpoint {
  entry: number
  position: Position
}

/** Each says its own versions, so that one raised without changing the past leaves them all as they are. */
export const checkpointRow = ({ format }: Database, kept: Checkpoint): z.infer<typeof checkpoint> => ({
  ...kept,
  versions: format.versions,
})

/** The last checkpoint at or before an entry. */
export async function checkpointAt(database: Database, last: number): Promise<Checkpoint> {
  const { empty, schema, upcast } = database.format
  const row = await database.checkpoints.where('entry').belowOrEqual(last).last()
  if (row === undefined) return { entry: 0, position: empty }
  const { entry, versions, position } = checkpoint.parse(row)
  return { entry, position: schema.parse(upcast(position, versions).position) }
}
