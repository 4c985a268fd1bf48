import { sha256 } from '@noble/hashes/sha2.js'
import { utf8ToBytes } from '@noble/hashes/utils.js'
import { keyOfMessage, type Message } from './pn-message'

const ALPHABET = (
  'Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike November Oscar Papa Quebec Romeo ' +
  'Sierra Tango Uniform Victor Whiskey Xray Yankee Zulu'
).split(' ')

/** The largest prime that two words can count to. */
const MODULUS = 673
/** So that neighbouring PNs differ in both words. */
const STRIDE = 251

/**
 * Two words that both ends work out for themselves (Precaution 16). A wrong digit moves the PN by d × 10ⁿ and a swap
 * by 9d × 10ⁿ. The prime divides neither, so either slip always changes the words.
 */
export function readBackOf(about: Message, pn: string): string {
  const digest = new DataView(sha256(utf8ToBytes(keyOfMessage(about))).buffer).getUint32(0)
  const value = (digest + STRIDE * Number(pn)) % MODULUS
  return [Math.floor(value / ALPHABET.length), value % ALPHABET.length]
    .map((letter) => ALPHABET[letter])
    .join(' ')
}
