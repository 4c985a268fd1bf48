import {} from '../format/look-back'
import type { Archive } from '../format/look-back'
import { rawEntry } from '../format/row'
import { checkpointAt } from './checkpoints'
import type { Database } from './database'

export const archiveOf = (database: Database): Archive => ({
  rowsAt: (numbers) =>
    database.entries.bulkGet(numbers).then((rows) => rows.filter((row) => row !== undefined).map(rawEntry)),
  rowsBetween: (after, last) =>
    database.entries
      .where('number')
      .between(after, last, false, true)
      .toArray((rows) => rows.map(rawEntry)),
  checkpointAt: async (last) => (await checkpointAt(database, last)).position,
})
