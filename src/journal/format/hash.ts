import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { claimsNewerFormat, type RawEntry } from './row'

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

export const isNewerFormat = (row: RawEntry): boolean =>
  claimsNewerFormat(row) && hashOf(row.text) === row.hash
