import * as ed25519 from '@noble/ed25519'
import { sha256, sha512 } from '@noble/hashes/sha2.js'
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js'

// The library's synchronous form, so that a code can be checked inside the transaction that records it.
ed25519.hashes.sha512 = sha512

export const publicKeyOf = (secretKey: string): string =>
  bytesToHex(ed25519.getPublicKey(hexToBytes(secretKey)))

export const sign = (message: Uint8Array, secretKey: string): Uint8Array =>
  ed25519.sign(message, hexToBytes(secretKey))

export function isSignedBy(message: Uint8Array, signature: Uint8Array, publicKey: Uint8Array): boolean {
  return ed25519.verify(signature, message, publicKey, { zip215: false })
}

/** The start of a hash, in groups of four digits that can be compared by eye: "3F9A-12BC". */
export function inGroups(hex: string, groups: number): string {
  return Array.from({ length: groups }, (_, group) => hex.slice(group * 4, group * 4 + 4))
    .join('-')
    .toUpperCase()
}

const digestOf = (publicKey: string): string => bytesToHex(sha256(hexToBytes(publicKey)))

export const fingerprintOf = (publicKey: string): string => inGroups(digestOf(publicKey), 2)

/** For a backup, whose forger has time to search for a key with the same short fingerprint. */
export const longFingerprintOf = (publicKey: string): string => inGroups(digestOf(publicKey), 5)
