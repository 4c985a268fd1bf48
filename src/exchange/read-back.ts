import { sha256 } from '@noble/hashes/sha2.js'
import { utf8ToBytes } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import { phrase, type Phrase } from '../messages/phrase'
import { storedName as name } from '../station/stored'
import { tidy } from '../station/typed'

/** What a PN is spoken for. The last two pass between the SM and an operating in-charge. */
export const OCCASIONS = [
  'permission',
  'arrival',
  'arrival-reply',
  'shunting',
  'shunting-over',
  'withdrawn',
  'turned-back',
  'consent',
  'post-permission',
] as const

const message = z.object({
  /** The authority's serial number, or the engine's number where there is none to go by. */
  trip: name,
  /** By the name of its far end. */
  section: name,
  direction: z.enum(['outward', 'inward']),
  occasion: z.enum(OCCASIONS),
})
export type Message = z.infer<typeof message>
export const messageSchema: z.ZodMiniType<Message> = message

/** Names that two people typed are the same in spite of case, spaces, points and the word "Siding". */
export const plainName = (text: string): string =>
  tidy(text)
    .toLowerCase()
    .replace(/ siding$/, '')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '')

export function keyOfMessage({ trip, section, direction, occasion }: Message): string {
  return [plainName(trip), plainName(section), direction, occasion].join('|')
}

export const purposeIn = ({ occasion, direction, section }: Message): Phrase =>
  phrase(`occasion.${occasion}`, { way: phrase(`direction.${direction}`, { section }), section })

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
