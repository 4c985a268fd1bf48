// First each station is asked only for the day of its newest match. Lines are then read from the few that can be shown.
import { sql } from 'kysely'
import { setImmediate } from 'node:timers/promises'
import { termsSought, type Subject } from '../../../kernel/books/terms'
import type { Day } from '../../../station/time'
import type { Store } from '../../store/tables'
import { entriesFiledUnder, linesFiledUnder, type Found } from './found'
import type { Readable } from './readable'

export const SEARCH = { results: 100, words: 6, seconds: 20 } as const
const STATIONS_A_QUERY = 25

interface Lead {
  station: Readable
  terms: string[]
  day: Day
}

async function leadsAt(store: Store, stations: Readable[], terms: string[]): Promise<Lead[]> {
  const newest = entriesFiledUnder(store, sql.ref<string>('stations.code'), terms).limit(1)
  const day = store
    .selectFrom('lines')
    .select('day')
    .where('station', '=', sql.ref<string>('stations.code'))
    .where('entry', '=', newest)
  const codes = stations.map(({ code }) => code)
  const rows = await store
    .selectFrom('stations')
    .select(['code', day.as('day')])
    .where('code', 'in', codes)
    .execute()
  return rows.flatMap(({ code, day }) => {
    const station = stations.find((one) => one.code === code)
    return station && day ? { station, terms, day } : []
  })
}

const newestFirst = (one: Found, other: Found): number =>
  other.line.at - one.line.at || other.line.entry - one.line.entry

export interface Results {
  found: Found[]
  hasMore: boolean
  /** Stations that were not reached in the time allowed. */
  unsearched: number
}

export async function search(
  store: Store,
  stations: Readable[],
  subject: Subject,
  text: string,
): Promise<Results> {
  // The longest word is likely to be the rarest.
  const lists = termsSought(subject, text).map((terms) =>
    terms.toSorted((one, other) => other.length - one.length).slice(0, SEARCH.words),
  )
  const until = performance.now() + SEARCH.seconds * 1000
  const leads: Lead[] = []
  let searched = 0
  for (; searched < stations.length && performance.now() < until; searched += STATIONS_A_QUERY) {
    const some = stations.slice(searched, searched + STATIONS_A_QUERY)
    for (const terms of lists) leads.push(...(await leadsAt(store, some, terms)))
    // SQLite answers at once, so without this no other request would be heard.
    await setImmediate()
  }

  let found: Found[] = []
  for (const { station, terms, day } of leads.sort((one, other) => other.day.localeCompare(one.day))) {
    const spare = found[SEARCH.results]
    if (spare && (day < spare.line.day || performance.now() > until)) break
    const had = new Set(found.flatMap(({ code, line }) => (code === station.code ? line.entry : [])))
    for (const line of await linesFiledUnder(store, station.code, terms, SEARCH.results + 1))
      if (!had.has(line.entry)) found.push({ ...station, line })
    found = found.sort(newestFirst).slice(0, SEARCH.results + 1)
    await setImmediate()
  }
  return {
    found: found.slice(0, SEARCH.results),
    hasMore: found.length > SEARCH.results,
    unsearched: Math.max(0, stations.length - searched),
  }
}
