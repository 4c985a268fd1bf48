import { utf8ToBytes } from '@noble/hashes/utils.js'
import { deflateSync } from 'fflate'
import { KEY_BYTES, SIGNATURE_BYTES } from './key-schema'
import type { RecordPayload, TripPayload } from './payloads'

// How a payload is packed into a code, and whether it will fit.

export const VERSION = 1
export const PREFIX = `SD${VERSION}:`

export const CODE_LIMITS = {
  /** Denser codes than this fail on ordinary cameras. It is 500 bytes of a QR code. */
  qrCharacters: 726,
  characters: 64_000,
  jsonBytes: 256_000,
} as const

/** Part of version 1: it never changes. It lets a short payload deflate well. */
export const DICTIONARY: Uint8Array = utf8ToBytes(
  '{"kind":"record","practice":false,"role":"operating-in-charge","name":"","stationKey":null,"subject":"","since":,"until":,' +
    '"spoken":[{"trip":"","section":"","direction":"inward","occasion":"permission","side":"received","pn":"","at":},' +
    '"direction":"outward","occasion":"arrival","side":"given","consent","post-permission"],"home":{"leftAt":,"complete":true}}' +
    '{"kind":"trip","practice":true,"trip":{"serial":"A-00","at":17,"station":"","train":"","engine":"","inCharge":"",' +
    '"lastVehicle":"","pn":"","boundFor":"","red":false,"pushing":[],"work":"Place empties, clear the loaded rake","sections":' +
    '[{"id":"0","from":"station","name":" Siding","end":"siding","system":"multiple","speedKmph":25,"means":["siding-phone",' +
    '"fixed-phone","vhf","cug"],"mayPush":false,"ownEngines":false,"cautions":[{"km":"","speedKmph":null,"text":' +
    '"Unmanned level crossing LC : stop short of it, and cross only when the road is clear.Manned level crossing LC : ' +
    'worked under Appendix II."}]},"end":"stop-board","system":"one-pilot","in-charge","block"',
)

export type Payload = TripPayload | RecordPayload
export const deflated = (payload: Payload): Uint8Array =>
  deflateSync(utf8ToBytes(JSON.stringify(payload)), { level: 9, dictionary: DICTIONARY })

export function fitsQr(payload: Payload): boolean {
  const bytes = KEY_BYTES + SIGNATURE_BYTES + deflated(payload).length
  return PREFIX.length + Math.ceil((bytes * 8) / 5) <= CODE_LIMITS.qrCharacters
}
