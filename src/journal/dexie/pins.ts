import * as z from 'zod/mini'
import { personSchema } from '../../station/setup'
import { causeOf } from '../format/refused'
import type { Database } from './database'

const replaced = z.object({
  at: z.number(),
  staff: personSchema,
  vouchedBy: z.nullable(personSchema),
  informed: z.string(),
})

/** Kept outside the journal, so that no copy of the journal holds it. */
const pinRecord = z.object({
  staffId: z.string(),
  salt: z.string(),
  iterations: z.int().check(z.positive()),
  hash: z.string(),
  /** Wrong guesses since the last right one, and when the latest was made. */
  failures: z.int(),
  failedAt: z.number(),
  /** Each time that it was replaced on a retired tablet, whose journal takes no entry. */
  unrecorded: z.optional(z.array(replaced)),
})
export type PinRecord = z.infer<typeof pinRecord>
export const pinRecordSchema: z.ZodMiniType<PinRecord> = pinRecord

/** By salt, while the disk is too full to count guesses. A full disk must not lock the SM out of the books and the backup. */
const unsaved = new Map<string, PinRecord>()

/** Changes a person's record in one transaction, and returns it as it was. An unreadable record counts as none. */
export async function amendPin(
  database: Database,
  staffId: string,
  amend: (record: PinRecord) => PinRecord,
): Promise<PinRecord | null> {
  const read = async (): Promise<PinRecord | null> => {
    const stored = pinRecord.safeParse(await database.pins.get(staffId)).data
    return stored ? (unsaved.get(stored.salt) ?? stored) : null
  }
  try {
    const record = await database.transaction('rw', database.pins, async () => {
      const old = await read()
      if (old) await database.pins.put(amend(old))
      return old
    })
    if (record) unsaved.delete(record.salt)
    return record
  } catch (error) {
    if (causeOf(error) !== 'QuotaExceededError') throw error
    const record = await read()
    if (record) unsaved.set(record.salt, amend(record))
    return record
  }
}

export const staffWithPins = (database: Database): Promise<string[]> =>
  database.pins.toCollection().primaryKeys()
