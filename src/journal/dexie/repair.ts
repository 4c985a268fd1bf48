import * as z from 'zod/mini'
import { serialsSchema } from '../../kernel/position'
import { previewMoment } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { entriesFor } from '../../procedures'
import type { RecordDamage } from '../../procedures/custody/public'
import type { Instant } from '../../station/time'
import type { Job } from '../format/job'
import { Refused } from '../format/refused'
import { isNewerFormat } from '../format/hash'
import { Bookkeeper } from './bookkeeper'
import { lastNumber, write } from './bookkeeping'
import { BOOKS, type Database } from './database'
import { emptyHead, keepHead, outlineOf, readHead, type Head } from './head'
import { discardStaged } from './staged'
import { isNewer } from './versions'

/** Where the head of any version says that the journal ends, and the numbers that it had given out. */
const ending = z.object({
  hash: z.string(),
  position: z.object({ entries: z.int(), serials: z.catch(z.optional(serialsSchema), undefined) }),
  staging: z.optional(z.string()),
})

/** Inside a transaction. Damage that is already on record, or on a retired tablet, adds nothing. */
export async function recordDamage(
  database: Database,
  head: Head,
  found: Omit<RecordDamage, 'type'>,
  now: Instant,
): Promise<void> {
  const command = { type: 'recordDamage', ...found } as const
  const { entries } = entriesFor(head.position, command, previewMoment(head.position, now))
  if (entries.length > 0) await write(database, head, entries, '')
}

/** Throws the books and the position away, and makes them again from the journal. All of it, or none. */
export function rebuildBooks(database: Database, now: Instant = Date.now(), job: Job = {}): Promise<void> {
  return database.transaction('rw', database.tables, async () => {
    const stored = await database.position.get('head')
    if (isNewer(database, outlineOf(stored))) throw new Refused(phrase('app.newer'))
    const known = ending.safeParse(stored).data
    const last = known?.position.entries ?? 0
    if (known?.staging !== undefined) await database.entries.where('number').above(last).delete()
    await Promise.all(BOOKS.map((book) => database[book].clear()))

    const keeper = new Bookkeeper(database, emptyHead(database), {
      notUnderstood(row) {
        if (isNewerFormat(row)) throw new Refused(phrase('app.newer'))
      },
    })
    await keeper.catchUp(job)
    if (known) keeper.endAt(last, known.hash)
    const { head, chain } = keeper
    await keepHead(database, head)
    await recordDamage(
      database,
      head,
      { damage: chain.faults, positionInDoubt: true, serials: known?.position.serials },
      now,
    )
  })
}

/** Takes back an unfinished restore, and records the loss of any entries from the journal's end. */
export function settleEnd(database: Database, now: Instant): Promise<void> {
  return database.transaction('rw', database.tables, async () => {
    const settled = await discardStaged(database, await readHead(database))
    // The books still hold what the lost entries said, so they are kept.
    const entry = (await lastNumber(database)) + 1
    if (entry <= settled.position.entries)
      await recordDamage(
        database,
        settled,
        { damage: [{ kind: 'removed', entry }], positionInDoubt: false },
        now,
      )
  })
}
