import type { Written } from '../../kernel/books/register'
import type { ArrivalHome } from '../../procedures/compare/public'
import { STATION } from '../../station/lines'
import type { Setup } from '../../station/setup'
import type { Day } from '../../station/time'
import type { Database } from './database'
import { findEntry } from './journal'
import { readRows } from './pages'

const standing = <Value>(written: Written<Value>[]): Written<Value> | undefined =>
  written.findLast(({ struck }) => !struck)

/** What the register says, as corrected, of the return of the pilot that an entry is about. Null while it is out. */
export async function readArrivalHome(
  database: Database,
  { sections }: Setup,
  entry: number,
  days: Day[],
): Promise<ArrivalHome | null> {
  const about = (await findEntry(database, entry))?.fact
  if (!about || !('pilotId' in about)) return null
  const pages = sections.filter(({ from }) => from === STATION).map(({ id }) => readRows(database, id, days))
  const row = (await Promise.all(pages))
    .flat()
    .findLast(({ pilotId, cancelled }) => pilotId === about.pilotId && !cancelled)
  const arrived = row && standing(row.cells.arrivedAt)
  const arrival = arrived && (await findEntry(database, arrived.entry))?.fact
  if (!row || !arrived || arrival?.type !== 'pilotArrived' || arrival.place !== STATION) return null
  // A One Pilot Only row has the time of leaving the station, not the siding.
  const left = row.table === 'multiple' ? standing(row.cells.leftAt) : undefined
  return {
    at: Number(arrived.value),
    leftAt: left ? Number(left.value) : null,
    lastVehicle: arrival.lastVehicle,
  }
}
