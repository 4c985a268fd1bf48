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
