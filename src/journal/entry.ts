import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import * as z from 'zod'
import { inGroups } from '../exchange/keys'
import { jsonIn } from '../exchange/text-file'
import { factSchema, type Recorded } from '../protocols/facts'
import { personSchema } from '../station/setup'
import { instantSchema } from '../station/time'

const FORMAT = 1
export const NO_PREVIOUS = '0'.repeat(64)

const hash = z.string().regex(/^[\da-f]{64}$/)
export const hashSchema: z.ZodType<string> = hash

const body = z.object({
  format: z.literal(FORMAT),
  number: z.int().positive(),
  previous: hash,
  happenedAt: instantSchema,
  recordedAt: instantSchema,
  by: personSchema,
  fact: factSchema,
})

/** The hash covers `text` byte for byte, so checking it never depends on how JSON is written. */
const stored = z.object({ number: z.int(), commandId: z.string(), text: z.string(), hash })
export type StoredEntry = z.infer<typeof stored>

export interface Entry extends Recorded {
  previous: string
  hash: string
}

/** Synchronous, because awaiting WebCrypto would end the transaction that the entry is written in. */
export const hashOf = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)))

/** Throws rather than store what could not be read back. */
export function chained(recorded: Recorded, previous: string): { entry: Entry; text: string } {
  const checked = body.parse({ format: FORMAT, previous, ...recorded })
  const text = JSON.stringify(checked)
  return { entry: { ...checked, hash: hashOf(text) }, text }
}

export function readEntry(row: unknown): Entry {
  const { text, hash } = stored.parse(row)
  return { ...body.parse(JSON.parse(text)), hash }
}

/** The start of the hash, as printed on a form: "3F9A-12BC-07D4". */
export function sealOf({ hash }: Pick<Entry, 'hash'>): string {
  return inGroups(hash, 3)
}

/** A row of the journal, taken on no trust: its number, its text, and the hash that it claims. */
export type RawEntry = Pick<StoredEntry, 'number' | 'text' | 'hash'>

const raw = z.object({ number: z.number(), text: z.string().catch(''), hash: z.string().catch('') })
export const rawEntry = (row: unknown): RawEntry => raw.parse(row)

/** Null if it is not an entry that this version can read, or not the entry that its row says. */
export function entryIn({ number, text, hash }: RawEntry): Entry | null {
  const entry = body.safeParse(jsonIn(text)).data
  return entry?.number === number ? { ...entry, hash } : null
}

/** The next entry must link to something, even if damage has left the last one without a hash. */
export const asHash = (claimed: string | undefined): string => hash.safeParse(claimed).data ?? NO_PREVIOUS

export const isNewerFormat = ({ text, hash }: RawEntry): boolean =>
  Number(/^\{"format":(\d+)/.exec(text)?.[1]) > FORMAT && hashOf(text) === hash
