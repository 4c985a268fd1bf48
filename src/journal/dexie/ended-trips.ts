import { endedSchema, type Ended } from '../../procedures/trip/public'
import type { Day } from '../../station/time'
import type { Database } from './database'
import { requireFrom, requireWhole } from './ready'
import { diaryRevised } from './revised'

const endsATrip = (row: unknown): boolean => row instanceof Object && 'tripEnded' in row && !('struck' in row)

/** The last trips that a pilot in-charge's device ended on or before a date, the latest first. */
export async function readEndedTrips(database: Database, until: Day, most: number): Promise<Ended[]> {
  await requireWhole(database, ['diary'])
  const rows = database.diary.where('day').belowOrEqual(until).reverse().filter(endsATrip)
  return (await diaryRevised(database, await rows.limit(most).toArray()))
    .filter(endsATrip)
    .map((row) => endedSchema.parse(row))
    .filter(({ tripEnded: { id } }, index, all) => all.findIndex((one) => one.tripEnded.id === id) === index)
}

export async function findEndedTrip(database: Database, entry: number): Promise<Ended | null> {
  await requireFrom(database, 'diary', entry)
  const [row] = await diaryRevised(database, await database.diary.where({ entry }).toArray())
  return endsATrip(row) ? endedSchema.parse(row) : null
}
