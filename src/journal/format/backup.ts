import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { isSignedBy, sign } from '../../exchange/keys'
import { fileNameStart, jsonIn } from '../../exchange/text-file'
import { storedLine, storedName as name } from '../../station/stored'
import { instantSchema, stampOf } from '../../station/time'
import { hashSchema, type RawEntry } from './row'

// A backup is JSON Lines: a header, a line for each entry, and a signature. docs/backup-format.md describes it.

export const BACKUP_FORMAT = 1

/** Each is far beyond what ten busy years need. */
export const BACKUP_LIMITS = {
  bytes: 4_000_000_000,
  entries: 3_000_000,
  lineCharacters: 4_000_000,
  /** A journal may hold, as one entry, a set-up file that was accepted before its lists were bounded. */
  setupLineCharacters: 9_000_000,
  depth: 100,
  /** A folder that has been written to for over two years can be given whole. */
  files: 1000,
  /** A gzipped file may unpack to so many times its size. A backup comes to about 5 to 14. */
  swelling: 200,
  swellingAfterBytes: 32_000_000,
} as const

const part = z
  .object({
    number: z.int().check(z.positive()),
    of: z.int().check(z.lte(BACKUP_LIMITS.files)),
    /** The last entry of the last part. */
    last: z.int(),
  })
  .check(z.refine(({ number, of }) => number <= of))

const header = z
  .object({
    stationDesk: z.literal('backup'),
    format: z.literal(BACKUP_FORMAT),
    station: name,
    code: name,
    practice: z.boolean(),
    madeAt: instantSchema,
    /** The entries that it holds, the hash before the first, and the hash of the last. */
    first: z.int().check(z.positive()),
    last: z.int().check(z.positive()),
    previous: hashSchema,
    hash: hashSchema,
    /** The name of the full backup that it follows. Null if it is one. */
    follows: z.nullable(storedLine),
    key: keySchema,
    /** The division's server made it, and `key` is the server's. */
    byDivision: z.optional(z.boolean()),
    /** The journal had more entries than this, and the one that records `key` may be among them. */
    goesOn: z.optional(z.boolean()),
    /** It is one of several files that were made together, each following the one before. */
    part: z.optional(part),
  })
  .check(z.refine(({ first, last }) => first <= last + 1))
export type Header = z.infer<typeof header>
export const headerSchema: z.ZodMiniType<Header> = header

export const isFull = ({ first }: Pick<Header, 'first'>): boolean => first === 1

/** Whether more parts follow it. */
export const isEarlyPart = ({ part }: Header): boolean => part !== undefined && part.number < part.of

/** Sorts by date, and says what it is. A part is named after the `whole`. */
export function fileNameOf({ code, practice, madeAt, first, part }: Header, whole = { first }): string {
  const words = [
    fileNameStart(code, practice),
    stampOf(madeAt),
    isFull(whole) ? 'full' : `after-${whole.first - 1}`,
    ...(part ? [`part-${part.number}-of-${part.of}`] : []),
  ]
  return `${words.join('-')}.jsonl`
}

/** An entry's text goes in byte for byte. Only a damaged one, which may not be JSON, is quoted. */
export function entryLine({ number, hash, text }: RawEntry, intact: boolean): string {
  return intact
    ? `{"number":${number},"hash":"${hash}","entry":${text}}`
    : JSON.stringify({ number, hash, text })
}

const ENTRY_LINE = /^\{"number":(\d{1,15}),"hash":"([\da-f]{64})","entry":/

/** Whether `entryLine` would give this very line again, for the intact entry that it holds. */
export const isCompact = (line: string): boolean => ENTRY_LINE.test(line) && !line.startsWith('{"number":0')

// Strict, because a line is signed in its usual form, and anything beside that would go unsigned.
const numbered = z.strictObject({ number: z.int().check(z.positive()), hash: z.string() })
const otherLine = z.union([
  z.extend(numbered, { text: z.string() }),
  z.pipe(
    z.extend(numbered, { entry: z.unknown() }),
    z.transform(({ entry, ...rest }) => ({ ...rest, text: JSON.stringify(entry ?? null) })),
  ),
])

/** Null if the line is not an entry's. One that a JSON tool has spaced out reads the same. */
export function readEntryLine(line: string): RawEntry | null {
  const [start, number, hash] = ENTRY_LINE.exec(line) ?? []
  return start && hash && line.endsWith('}')
    ? { number: Number(number), hash, text: line.slice(start.length, -1) }
    : (otherLine.safeParse(jsonIn(line)).data ?? null)
}

const ending = z.strictObject({ sha256: hashSchema, signature: z.string().check(z.regex(/^[\da-f]{128}$/)) })
export type Ending = z.infer<typeof ending>

export const readEnding = (line: string): Ending | null => ending.safeParse(jsonIn(line)).data ?? null

/** The words keep a backup's signature from ever passing for a QR code's. */
const signed = (sha256: string): Uint8Array => utf8ToBytes(`station-desk-backup:${sha256}`)

export const endingFor = (sha256: string, secretKey: string): Ending => ({
  sha256,
  signature: bytesToHex(sign(signed(sha256), secretKey)),
})

export const endsTruly = (end: Ending, sha256: string, key: string): boolean =>
  end.sha256 === sha256 && isSignedBy(signed(sha256), hexToBytes(end.signature), hexToBytes(key))
