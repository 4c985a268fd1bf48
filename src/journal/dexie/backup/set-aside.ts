// For a tablet that has entries of its own, and is then given a backup with others: a fuller one, or the right one.
import { diaryLineSchema } from '../../../kernel/books/diary-line'
import { quoted } from '../../../kernel/books/words'
import { sentences } from '../../../messages/phrase'
import type { SetAside } from '../../../procedures/custody/public'
import { personOf, type Person } from '../../../station/setup'
import { checkBackups } from '../../format/check'
import type { Job } from '../../format/job'
import type { BackupFile } from '../../format/read'
import { rawEntry } from '../../format/row'
import { NO_PREVIOUS } from '../../format/row'
import { readBatch } from '../bookkeeping'
import { BOOKS, type Database } from '../database'
import type { Head } from '../head'
import { rowsBetween } from '../rows'

const LINES_QUOTED = 10
/** A change of set-up can run to pages. */
const LONGEST_QUOTED = 2000

/** Where this tablet's journal and a backup part. */
export interface Parting {
  /** The last entry that both have, and its hash. */
  shared: number
  hash: string
  /** How many only the backup has. */
  gained: number
  own: Pick<SetAside, 'station' | 'first' | 'last' | 'series' | 'lines'>
  /** Who may set them aside. */
  sms: Person[]
}

/** Null if either is wholly within the other. */
export async function partingFrom(
  database: Database,
  { position: { entries, setup, serials } }: Head,
  files: BackupFile[],
  job: Job = {},
): Promise<Parting | null> {
  let [shared, hash] = [0, NO_PREVIOUS]
  const { verdict } = await checkBackups(files, job, async (rows) => {
    const theirs = rows.filter(({ number }) => number <= entries)
    const ours = await database.entries.bulkGet(theirs.map(({ number }) => number))
    const last = theirs.findLast((row, index) => ours[index] && rawEntry(ours[index]).hash === row.hash)
    if (last) [shared, hash] = [last.number, last.hash]
  })
  if (shared === entries || shared === verdict.header.last) return null

  const latest = await rowsBetween(
    database,
    'diary',
    Math.max(shared, entries - LINES_QUOTED),
    entries,
  ).toArray()
  const lines = latest
    .flatMap((row) => diaryLineSchema.safeParse(row).data ?? [])
    .map(({ at, text, note = '' }) => ({ at, text: sentences(text, quoted(note)) }))
    .filter((line) => JSON.stringify(line).length <= LONGEST_QUOTED)
  return {
    shared,
    hash,
    gained: verdict.header.last - shared,
    own: { station: setup.name, first: shared + 1, last: entries, series: serials.series, lines },
    sms: setup.staff.filter(({ roles }) => roles.includes('sm')).map(personOf),
  }
}

/** How far past their own numbers the backup's entries are staged, to be clear of the tablet's. */
export const offsetOf = ({ shared, own }: Parting): number => own.last - shared

/** Inside the restore's last transaction. The staged entries take the place of the tablet's own, and the books are left empty. */
export async function putInPlace(database: Database, parting: Parting): Promise<void> {
  const offset = offsetOf(parting)
  await database.entries.where('number').between(parting.shared, parting.own.last, false, true).delete()
  for (let after = parting.own.last; ;) {
    const rows = await readBatch(database, after, Infinity)
    if (rows.length === 0) break
    await database.entries.bulkDelete(rows.map(({ number }) => number))
    await database.entries.bulkAdd(rows.map((row) => ({ ...row, number: row.number - offset })))
    after = rows.at(-1)?.number ?? Infinity
  }
  await Promise.all(BOOKS.map((book) => database[book].clear()))
}
