import { phrase } from '../messages/phrase'
import { entriesFor } from '../protocols/apply'
import { supposing } from '../protocols/ask-ahead'
import type { Damage } from '../protocols/custody/facts'
import type { Instant } from '../station/time'
import { catchUp, lastNumber, write } from './bookkeeping'
import { Chain } from './chain'
import type { Database } from './database'
import { isNewerFormat, NO_PREVIOUS, rawEntry } from './entry'
import { BOOKS_VERSION, discardStaged, EMPTY_HEAD, headSchema, outlineOf, readHead, type Head } from './head'
import type { Job } from './job'
import { Refused } from './refused'

/** Inside a transaction. Damage that is already on record, or on a retired tablet, adds nothing. */
export async function recordDamage(
  database: Database,
  head: Head,
  damage: Damage[],
  positionInDoubt: boolean,
  now: Instant,
): Promise<void> {
  const command = { type: 'recordDamage', damage, positionInDoubt } as const
  const { entries } = entriesFor(head.position, command, supposing(head.position, now))
  if (entries.length > 0) await write(database, head, entries, '')
}

/** Throws the books and the position away, and makes them again from the journal. All of it, or none. */
export function rebuildBooks(database: Database, now: Instant = Date.now(), job: Job = {}): Promise<void> {
  return database.transaction('rw', database.tables, async () => {
    const known = outlineOf(await database.position.get('head'))
    const last = known?.position.entries ?? 0
    if (known?.staging !== undefined) await database.entries.where('number').above(last).delete()
    const { position, marks, ledger, diary, checkpoints } = database
    await Promise.all([position, marks, ledger, diary, checkpoints].map((table) => table.clear()))

    const chain = new Chain(1, NO_PREVIOUS)
    let head = await catchUp(database, EMPTY_HEAD, job, (row, entry) => {
      if (chain.add(row) && !entry && isNewerFormat(row)) throw new Refused(phrase('app.newer'))
    })
    if (known) chain.endsAt(last, known.hash)
    // The numbers of entries lost from the end are not used again.
    if (known && last > head.position.entries) {
      head = { ...head, hash: known.hash, position: { ...head.position, entries: last } }
      await position.put(head)
    }
    await recordDamage(database, head, chain.faults, true, now)
  })
}

/**
 * Start-up reads the head and the last entry only, unless the head is unreadable or behind the journal.
 * Books written by a later version are left exactly as they are.
 */
export async function openBooks(
  database: Database,
  now: Instant = Date.now(),
  job: Job = {},
): Promise<'current' | 'newer'> {
  const [stored = EMPTY_HEAD, lastRow] = await database.transaction(
    'r',
    database.position,
    database.entries,
    () => Promise.all([database.position.get('head'), database.entries.orderBy('number').last()]),
  )
  const last = lastRow === undefined ? null : rawEntry(lastRow)
  const head = headSchema.safeParse(stored).data
  const staged = outlineOf(stored)?.staging !== undefined
  if (
    database.isNewer ||
    (outlineOf(stored)?.books ?? 0) > BOOKS_VERSION ||
    (!staged && last && isNewerFormat(last))
  )
    return 'newer'

  const ahead = (head?.position.entries ?? 0) - (last?.number ?? 0)
  if (head?.books !== BOOKS_VERSION || (ahead < 0 && !staged)) await rebuildBooks(database, now, job)
  else if (staged || ahead > 0)
    await database.transaction('rw', database.tables, async () => {
      const settled = await discardStaged(database, await readHead(database))
      // The books still hold what the lost entries said, so they are kept.
      const entry = (await lastNumber(database)) + 1
      if (entry <= settled.position.entries)
        await recordDamage(database, settled, [{ kind: 'removed', entry }], false, now)
    })
  return 'current'
}
