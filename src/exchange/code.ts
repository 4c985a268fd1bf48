import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js'
import { base32nopad } from '@scure/base'
import { inflateSync, strFromU8 } from 'fflate'
import * as z from 'zod/mini'
import { phrase, type Phrase } from '../messages/phrase'
import { parseText } from '../station/direction'
import { KEY_BYTES, SIGNATURE_BYTES } from './key-schema'
import { isSignedBy, publicKeyOf, sign } from './keys'
import { CODE_LIMITS, deflated, DICTIONARY, PREFIX, VERSION, type Payload } from './packing'
import { recordPayloadSchema, tripPayloadSchema } from './payloads'

// A code is "SD1:" and then, in base 32: the signer's key, the signature, and the deflated JSON. See docs/codes.md.

const payloadSchema: z.ZodMiniType<Payload> = z.union([tripPayloadSchema, recordPayloadSchema])

const signedPart = (key: Uint8Array, body: Uint8Array): Uint8Array =>
  concatBytes(utf8ToBytes(PREFIX), key, body)

/** The same payload and key always give the same code. */
export function writeCode(payload: Payload, secretKey: string): string {
  const [key, body] = [hexToBytes(publicKeyOf(secretKey)), deflated(payload)]
  return PREFIX + base32nopad.encode(concatBytes(key, sign(signedPart(key, body), secretKey), body))
}

interface Opened<Of extends Payload = Payload> {
  /** The same for every reading of one code. */
  id: string
  /** Whoever signed it. Whether that is someone trusted is the reader's business. */
  key: string
  payload: Of
}

export type Reading<Of extends Payload = Payload> =
  (Opened<Of> & { problem?: undefined }) | { problem: Phrase }

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

function payloadIn(body: Uint8Array): Payload | undefined {
  // The fixed buffer bounds what a small code can swell to.
  const json = inflateSync(body, { dictionary: DICTIONARY, out: new Uint8Array(CODE_LIMITS.jsonBytes + 1) })
  return json.length > CODE_LIMITS.jsonBytes ? undefined : payloadSchema.parse(parseText(strFromU8(json)))
}

/** Never throws. White space and case make no difference, since mail wraps lines. */
export function readCode(raw: string): Reading {
  if (raw.length > CODE_LIMITS.characters)
    return { problem: phrase('code.tooLong', { limit: CODE_LIMITS.characters }) }
  const [, version, digits = ''] = /^SD(\d+):(.*)$/.exec(raw.replace(/\s+/g, '').toUpperCase()) ?? []
  if (version === undefined) return { problem: phrase('code.notOurs') }
  if (Number(version) > VERSION) return { problem: phrase('code.newer') }

  const bytes = (version === String(VERSION) && attempt(() => base32nopad.decode(digits))) || new Uint8Array()
  const key = bytes.subarray(0, KEY_BYTES)
  const signature = bytes.subarray(KEY_BYTES, KEY_BYTES + SIGNATURE_BYTES)
  const body = bytes.subarray(KEY_BYTES + SIGNATURE_BYTES)
  if (!attempt(() => isSignedBy(signedPart(key, body), signature, key)))
    return { problem: phrase('code.altered') }

  const payload = attempt(() => payloadIn(body))
  if (!payload) return { problem: phrase('code.unreadable') }
  return { id: bytesToHex(sha256(bytes)).slice(0, 32), key: bytesToHex(key), payload }
}

/** Reads a code that must be of one kind, and from the same world: practice or real. */
export function readCodeOf<Kind extends Payload['kind']>(
  kind: Kind,
  practice: boolean,
  raw: string,
): Reading<Extract<Payload, { kind: Kind }>> {
  const reading = readCode(raw)
  if (reading.problem) return reading
  const { payload } = reading
  const isWanted = (one: Payload): one is Extract<Payload, { kind: Kind }> => one.kind === kind
  if (!isWanted(payload)) return { problem: phrase(`code.wrongKind.${payload.kind}`) }
  if (payload.practice !== practice) return { problem: phrase(practice ? 'code.real' : 'code.practice') }
  return { ...reading, payload }
}
