// What the tablet knows of the division's server. Like the log of backups, it is no part of the journal.
import * as z from 'zod/mini'
import { receiptSchema } from '../../../exchange/division'
import { keySchema } from '../../../exchange/key-schema'
import { phraseSchema } from '../../../messages/phrase'
import { hashSchema } from '../../format/row'
import type { Database } from '../database'
import { MEMBERSHIP_ROW, readMembershipRow } from './log'

const cursor = z.object({ last: z.int().check(z.nonnegative()), hash: hashSchema })
/** An entry that the server is known to hold, with all before it. */
export type Cursor = z.infer<typeof cursor>

const membership = z.object({
  /** New at each joining, so that a late answer from an earlier one changes nothing. */
  joining: z.string(),
  serverKey: keySchema,
  /** Null until the server has said where it stands. */
  cursor: z.nullable(cursor),
  receipt: z.nullable(receiptSchema),
  /** The server's last answer, and when it came by this tablet's clock. */
  heard: z.nullable(
    z.object({ kind: z.enum(['copied', 'joining', 'apart']), twoTablets: z.boolean(), at: z.number() }),
  ),
  /** Why the last try stopped. One that is `passing` needs nothing from anyone. */
  setback: z.nullable(z.object({ reason: phraseSchema, passing: z.boolean() })),
  /** The server was found to hold less than it had signed for. Kept until an SM has read it. */
  shortfall: z.nullable(z.object({ signedFor: z.int(), at: z.number() })),
})
export type Membership = z.infer<typeof membership>

export const freshMembership = (serverKey: string): Membership => ({
  joining: crypto.randomUUID(),
  serverKey,
  cursor: null,
  receipt: null,
  heard: null,
  setback: null,
  shortfall: null,
})

/** A row that cannot be read counts as none, which brings back the reminder to back up by hand. */
export const membershipIn = (row: unknown): Membership | null => membership.safeParse(row).data ?? null

export const readMembership = async (database: Database): Promise<Membership | null> =>
  membershipIn(await readMembershipRow(database))

export async function keepMembership(database: Database, one: Membership): Promise<void> {
  await database.backups.put({ id: MEMBERSHIP_ROW, ...one })
}

export const forgetMembership = (database: Database): Promise<void> => database.backups.delete(MEMBERSHIP_ROW)

/** It does nothing if the tablet has since left, or joined again. */
export function changeMembership(
  database: Database,
  { joining }: Membership,
  changes: Partial<Membership>,
): Promise<void> {
  return database.transaction('rw', database.backups, async () => {
    const stored = await readMembership(database)
    if (stored?.joining === joining) await keepMembership(database, { ...stored, ...changes })
  })
}
