import * as z from 'zod/mini'
import { messageSchema, purposeIn } from '../../exchange/pn-message'
import { pnWords } from '../../kernel/books/words'
import { receivedPnSchema, type PnsPassed, type ReceivedPn } from '../../kernel/private-numbers'
import { english, phrase, sentences, type Phrase } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { pnSchema } from '../../station/private-number'
import { MEANS, type Setup } from '../../station/setup'

const said = z.object({
  pnGiven: z.nullable(pnSchema),
  pnReceived: z.nullable(receivedPnSchema),
  means: z.nullable(z.enum(MEANS)),
  messages: z.object({ given: z.optional(messageSchema), received: z.optional(messageSchema) }),
})
/** The PNs that passed with one of a device's entries, and what each was for. */
export type Said = z.infer<typeof said>
export const SAID: { [Key in keyof Said]: z.ZodMiniType<Said[Key]> } = said.shape

export const NOTHING_SAID: Said = { pnGiven: null, pnReceived: null, means: null, messages: {} }

export const fromSm = ({ name }: Pick<Setup, 'name'>, pn: string): ReceivedPn => ({
  pn,
  from: english('smOf', { station: name }).slice(0, LIMITS.name),
})

export const saidText = ({ pnGiven, pnReceived, means }: Said): Phrase =>
  sentences(
    ...pnWords(pnGiven, pnReceived),
    means && phrase('remark.by', { means: phrase(`means.${means}`) }),
  )

/** For the ledger. A device speaks only to the SM. */
export function passedWithSm(
  { pnGiven, pnReceived, messages }: Said,
  pilot: string,
  station: string,
): PnsPassed | null {
  const message = messages.received ?? messages.given
  if (!message) return null
  return {
    given: pnGiven,
    received: pnReceived,
    messages,
    pilot,
    purpose: purposeIn(message),
    purposeOfGiven: messages.given && purposeIn(messages.given),
    givenTo: phrase('smOf', { station }),
  }
}
