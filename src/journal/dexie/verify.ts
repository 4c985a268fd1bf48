import { Chain, type Fault } from '../format/chain'
import { advance, type Job } from '../format/job'
import { NO_PREVIOUS, rawEntry, type RawEntry } from '../format/row'
import { readBatch } from './bookkeeping'
import type { Database } from './database'
import { readHead } from './head'

/** The journal from entry `after` to `last`, a batch at a time. */
export async function* batchesOf(
  database: Database,
  after: number,
  last: number,
  job: Job,
): AsyncGenerator<RawEntry[]> {
  for (let reached = after; ;) {
    const rows = await readBatch(database, reached, last)
    if (rows.length === 0) return
    yield rows
    reached = rows.at(-1)?.number ?? last
    advance(job, (reached - after) / (last - after))
  }
}

export interface Verified {
  entries: number
  hash: string
  faults: Fault[]
}

export async function verifyJournal(database: Database, job: Job = {}): Promise<Verified> {
  const head = await readHead(database)
  const chain = new Chain(1, NO_PREVIOUS)
  for await (const rows of batchesOf(database, 0, head.position.entries, job))
    for (const row of rows) chain.add(row)
  chain.endsAt(head.position.entries, head.hash)
  return { entries: head.position.entries, hash: head.hash, faults: chain.faults }
}

export async function findSeal(database: Database, digits: string): Promise<RawEntry | undefined> {
  const found = await database.entries.where('hash').startsWith(digits).first()
  return found === undefined ? undefined : rawEntry(found)
}
