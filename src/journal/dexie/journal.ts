import { ledgerLineSchema } from '../../kernel/books/ledger'
import type { Outcome } from '../../kernel/decide'
import type { Position } from '../../kernel/position'
import type { Recalled } from '../../kernel/put-right/recall'
import type { Refusal } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import { entryIn, readEntry, type Entry } from '../format/entry'
import { Refused } from '../format/refused'
import { hashOf } from '../format/hash'
import { rawEntry } from '../format/row'
import { storeAtOnce } from './at-once'
import { postingOf, write, writtenBy, type Written } from './bookkeeping'
import { BOOKS, type Database } from './database'
import { lastSeen, readHead } from './head'
import type { PinRecord } from './pins'
import { recollect } from './recollect'
import { discardStaged } from './staged'
import { isNewer } from './versions'

export interface FoundEntry extends Entry {
  /** Whether its text still matches its hash. */
  asSealed: boolean
}

/** Null if there is no such entry, or it cannot be read. */
export async function findEntry(database: Database, number: number): Promise<FoundEntry | null> {
  const row = rawEntry((await database.entries.get(number)) ?? { number })
  const entry = entryIn(row)
  return entry && { ...entry, asSealed: hashOf(row.text) === row.hash }
}

export async function hasCommand(database: Database, commandId: string): Promise<boolean> {
  return (await database.entries.where({ commandId }).count()) > 0
}

/** It has a position only if anything was written. */
export interface Appended extends Partial<Written> {
  entries: Entry[]
  refusals: Refusal[]
}

type Decide = (position: Position, recalled?: Recalled) => Outcome & { pin?: PinRecord | null }

/**
 * Decides and records. Whatever is stored was decided on the latest position, across tabs too, so `decide` may be asked
 * a second time. A command id that was seen before changes nothing. `slip` is the entry that the command puts right.
 */
export async function append(
  database: Database,
  commandId: string,
  decide: Decide,
  slip?: number,
): Promise<Appended> {
  return (
    (slip === undefined ? await appendAtOnce(database, commandId, decide) : null) ??
    appendInTurn(database, commandId, decide, slip)
  )
}

/** For the ordinary command. Null for anything else, with nothing stored: even a refusal may rest on an old position. */
async function appendAtOnce(database: Database, commandId: string, decide: Decide): Promise<Appended | null> {
  const seen = lastSeen(database)
  if (!seen || !database.isOpen() || seen.head.staging !== undefined || isNewer(database, seen.head))
    return null
  const posting = await storeAtOnce(database, seen, commandId, () => {
    const { entries, refusals, pin } = decide(seen.head.position)
    const isOrdinary = entries.length > 0 && refusals.length === 0 && !pin
    return isOrdinary ? postingOf(database, seen.head, entries, commandId) : null
  })
  return posting && { ...writtenBy(posting), refusals: [] }
}

/** A repeat gets the first answer again, with any PN that the tablet drew for it. */
async function repeated(database: Database, entries: Entry[]): Promise<Appended> {
  const [first = 0, last = first] = [entries[0]?.number, entries.at(-1)?.number]
  const lines = await database.ledger
    .where('[entry+kind]')
    .between([first], [last + 1])
    .toArray()
  return {
    entries,
    ledger: lines.flatMap((line) => ledgerLineSchema.safeParse(line).data ?? []),
    refusals: [],
  }
}

/** Reads, decides and writes in one transaction. IndexedDB runs such transactions one after another. */
function appendInTurn(
  database: Database,
  commandId: string,
  decide: Decide,
  slip?: number,
): Promise<Appended> {
  return database.transaction('rw', ['entries', 'position', 'pins', ...BOOKS], async () => {
    const [earlier, head] = await Promise.all([
      database.entries.where({ commandId }).toArray(),
      readHead(database),
    ])
    if (earlier.length > 0) return repeated(database, earlier.map(readEntry))
    // Another tab may have been updated while this one was open.
    if (isNewer(database, head)) throw new Refused(phrase('app.newer'))
    const recalled = slip === undefined ? undefined : await recollect(database, head.position, slip)
    const { entries: recorded, refusals, pin } = decide(head.position, recalled)
    if (recorded.length === 0) return { entries: [], refusals }

    // Work at the desk comes before a restore in another tab, which would now be over a newer journal.
    const settled = head.staging === undefined ? head : await discardStaged(database, head)
    const [written] = await Promise.all([
      // A refused command may still leave a fact. Its id stays free, so that a repeat is not taken for a success.
      write(database, settled, recorded, refusals.length > 0 ? '' : commandId),
      pin && database.pins.put(pin),
    ])
    return { ...written, refusals }
  })
}
