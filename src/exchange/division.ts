// What a tablet and the division's server say to each other. docs/division-protocol.md describes it.
import { hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import { keySchema } from './key-schema'
import { isSignedBy } from './keys'

/** Beside the app, on its own host. */
export const DIVISION_PATH = 'division/'

export const BATCH_LIMITS = {
  entries: 500,
  /** Room for the longest entry, which then goes alone. */
  bytes: 12_000_000,
} as const

const hash = z.string().check(z.regex(/^[\da-f]{64}$/))

const hello = z.object({ stationDesk: z.literal('division'), format: z.literal(1), key: keySchema })
export type Hello = z.infer<typeof hello>
export const helloSchema: z.ZodMiniType<Hello> = hello

/** Crockford's alphabet, which has no I, L, O or U. */
export const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
export const CODE_LENGTH = 12
/** Before a one-time code in its QR form. */
export const CODE_PREFIX = 'STATION-DESK-DIVISION:'

/** A one-time code as it was typed or scanned. Null if it cannot be one. */
export function codeIn(text: string): string | null {
  const code = text
    .toUpperCase()
    .replace(CODE_PREFIX, '')
    .replace(/[\s\p{Pd}]/gu, '')
    .replace(/O/g, '0')
    .replace(/[IL]/g, '1')
  return new RegExp(`^[${CODE_ALPHABET}]{${CODE_LENGTH}}$`).test(code) ? code : null
}

export const PURPOSES = ['join', 'restore'] as const
export type Purpose = (typeof PURPOSES)[number]

const typedCode = z.string().check(z.maxLength(100))
const joining = z.discriminatedUnion('purpose', [
  /** `station` is the code in the tablet's set-up. */
  z.object({ purpose: z.literal('join'), code: typedCode, station: z.string().check(z.maxLength(60)) }),
  z.object({ purpose: z.literal('restore'), code: typedCode }),
])
export type Joining = z.infer<typeof joining>
export const joiningSchema: z.ZodMiniType<Joining> = joining

/** `files` are those to restore from, each to be had at `files/INDEX`. */
const joined = z.object({ station: z.string(), entries: z.int(), files: z.array(z.string()) })
export type Joined = z.infer<typeof joined>
export const joinedSchema: z.ZodMiniType<Joined> = joined

const receipt = z.object({
  /** The hash of the journal's first entry. */
  journal: hash,
  last: z.int(),
  hash,
  /** By the server's clock. */
  at: z.number(),
  signature: z.string().check(z.regex(/^[\da-f]{128}$/)),
})
/** The server's word that it holds a journal, durably, up to an entry. */
export type Receipt = z.infer<typeof receipt>
export const receiptSchema: z.ZodMiniType<Receipt> = receipt

/** The words keep one kind of signature from ever passing for another. */
export const textOfReceipt = ({ journal, last, hash, at }: Omit<Receipt, 'signature'>): Uint8Array =>
  utf8ToBytes(`station-desk-receipt:${journal}:${last}:${hash}:${at}`)

export const isReceiptBy = (one: Receipt, serverKey: string): boolean =>
  isSignedBy(textOfReceipt(one), hexToBytes(one.signature), hexToBytes(serverKey))

/** `route` is what follows `DIVISION_PATH`, with any query. `digest` is the SHA-256 of the body, in hex. */
export const textOfRequest = (serverKey: string, route: string, digest: string): Uint8Array =>
  utf8ToBytes(`station-desk-request:${serverKey}:${route}:${digest}`)

export const authorization = (key: string, digest: string, signature: string): string =>
  `Tablet ${key}.${digest}.${signature}`

/** Whether the office has yet to choose between two histories of this station. */
const twoTablets = z.boolean()

const answer = z.discriminatedUnion('kind', [
  /** The batch is in the station's journal, which this tablet keeps. */
  z.object({ kind: z.literal('copied'), receipt, twoTablets }),
  /** The server had it already. A tablet that has just joined takes the journal over with its first new entry. */
  z.object({ kind: z.literal('joining'), twoTablets }),
  /** Another tablet keeps the station's journal. Anything new in the batch is kept apart, for the office to see. */
  z.object({ kind: z.literal('apart'), twoTablets }),
  /** The batch follows nothing that the server holds. Go on after the latest landmark that matches, or from entry 1. */
  z.object({
    kind: z.literal('gap'),
    expected: z.int(),
    landmarks: z.array(z.object({ number: z.int(), hash })),
  }),
])
export type Answer = z.infer<typeof answer>
export const answerSchema: z.ZodMiniType<Answer> = answer

export const REFUSALS = {
  malformed: 400,
  unknownTablet: 401,
  revoked: 403,
  notYours: 403,
  wrongCode: 403,
  otherPurpose: 409,
  otherStation: 409,
  nothingHeld: 409,
  tooManyBranches: 409,
  tooLarge: 413,
  notAStation: 422,
  damaged: 422,
  tooOften: 429,
} as const
export type RefusalName = keyof typeof REFUSALS

/** `refused` is a key of `REFUSALS`, unless the server is newer. `message` is in English. */
const refusal = z.object({ refused: z.string(), message: z.string() })
export type DivisionRefusal = z.infer<typeof refusal>
export const refusalSchema: z.ZodMiniType<DivisionRefusal> = refusal
