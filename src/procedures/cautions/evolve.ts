import type { Evolve } from '../../kernel/effects'
import type { CautionFact } from './facts'

export const EVOLVE: Evolve<CautionFact> = {
  cautionMessageReceived: ({ position, fact, number, happenedAt }) => ({
    cautionMessages: [...position.cautionMessages, { ...fact.message, id: number, since: happenedAt }],
  }),
  cautionMessageCancelled: ({ position, fact }) => ({
    cautionMessages: position.cautionMessages.filter(({ id }) => id !== fact.messageId),
  }),
}
