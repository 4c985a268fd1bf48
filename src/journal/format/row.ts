import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'

// A row of the journal, before anything is believed about what its text says.

export const FORMAT = 1
export const NO_PREVIOUS = '0'.repeat(64)

const hash = z.string().check(z.regex(/^[\da-f]{64}$/))
export const hashSchema: z.ZodMiniType<string> = hash

const encoder = new TextEncoder()
/** Used again for each entry: making a new one took as long as the hashing. */
const scratch = new Uint8Array(1 << 16)

/** A text's UTF-8, for hashing at once: the next call may write over it. */
export function passingBytesOf(text: string): Uint8Array {
  const { read, written } = encoder.encodeInto(text, scratch)
  return read === text.length ? scratch.subarray(0, written) : encoder.encode(text)
}

/** Synchronous, because awaiting WebCrypto would end the transaction that the entry is written in. */
export const hashOf = (text: string): string => bytesToHex(sha256(passingBytesOf(text)))

/** Its number, its text, and the hash that it claims. */
export type RawEntry = z.infer<typeof raw> & {
  /** Whether its text has that hash, once that has been worked out. Nothing stored can say so. */
  intact?: boolean
}

const raw = z.object({ number: z.number(), text: z.catch(z.string(), ''), hash: z.catch(z.string(), '') })
export const rawEntry = (row: unknown): RawEntry => raw.parse(row)

/** As it is stored when it comes from a file. It has no command id, which spares it a key in that index. */
export const storedRow = ({ number, text, hash }: RawEntry): RawEntry => ({ number, text, hash })

/** The next entry must link to something, even if damage has left the last one without a hash. */
export const asHash = (claimed: string | undefined): string => hash.safeParse(claimed).data ?? NO_PREVIOUS

export const isNewerFormat = ({ text, hash }: RawEntry): boolean =>
  Number(/^\{"format":(\d+)/.exec(text)?.[1]) > FORMAT && hashOf(text) === hash
