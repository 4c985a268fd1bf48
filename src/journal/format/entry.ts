import * as z from 'zod/mini'
import { inGroups } from '../../exchange/keys'
import { jsonIn } from '../../exchange/text-file'
import type { Recorded } from '../../kernel/registry'
import { phrase } from '../../messages/phrase'
import { factSchema } from '../../procedures'
import { parseText, withoutControls } from '../../station/direction'
import { personSchema } from '../../station/setup'
import { instantSchema } from '../../station/time'
import { Refused } from './refused'
import { hashOf } from './hash'
import { FORMAT, hashSchema, type RawEntry } from './row'

const body = z.object({
  format: z.literal(FORMAT),
  number: z.int().check(z.positive()),
  previous: hashSchema,
  happenedAt: instantSchema,
  recordedAt: instantSchema,
  by: personSchema,
  fact: factSchema,
  sameCommand: z.optional(z.boolean()),
})

/** The hash covers `text` byte for byte, so checking it never depends on how JSON is written. */
const stored = z.object({
  number: z.int(),
  commandId: z.optional(z.string()),
  text: z.string(),
  hash: hashSchema,
})
export type StoredEntry = z.infer<typeof stored>

export interface Entry extends Recorded {
  previous: string
  hash: string
}

/** Well within what a line of a backup may be. */
const MOST_ENTRY_CHARACTERS = 3_900_000

/** Throws rather than store what could not be read back. */
export function chained(recorded: Recorded, previous: string): { entry: Entry; text: string } {
  const checked = body.parse({ format: FORMAT, previous, ...recorded })
  const text = JSON.stringify(checked)
  if (text.length > MOST_ENTRY_CHARACTERS)
    throw new Refused(phrase('notRecorded.tooLong', { limit: MOST_ENTRY_CHARACTERS }))
  const plain = withoutControls(text) === text ? checked : body.parse(parseText(text))
  return { entry: { ...plain, hash: hashOf(text) }, text }
}

export function readEntry(row: unknown): Entry {
  const { text, hash } = stored.parse(row)
  return { ...body.parse(parseText(text)), hash }
}

/** The start of the hash, as printed on a form: "3F9A-12BC-07D4". */
export function sealOf({ hash }: Pick<Entry, 'hash'>): string {
  return inGroups(hash, 3)
}

/** Null if it is not an entry that this version can read, or not the entry that its row says. */
export function entryIn({ number, text, hash }: RawEntry): Entry | null {
  const entry = body.safeParse(jsonIn(text, parseText)).data
  return entry?.number === number ? { ...entry, hash } : null
}
