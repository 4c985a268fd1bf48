import { pnIfAny, pnWords } from '../../kernel/books/words'
import type { Books, Entered } from '../../kernel/effects'
import type { OfType } from '../../kernel/registry'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { CautionFact } from './facts'
import { findMessage, messageText } from './message'

function cancelled({ position, fact }: Entered<OfType<CautionFact, 'cautionMessageCancelled'>>): Phrase {
  const message = findMessage(position, fact.messageId)
  return phrase('did.cautionMessageCancelled', {
    name: fact.orderedBy,
    caution: message ? messageText(position.setup, message) : '',
  })
}

const wordsFor = (message?: { number: string; km: string; reason: string }): string[] =>
  message ? [`caution ${message.number}`, message.km, message.reason] : []

export const BOOKS: Books<CautionFact> = {
  cautionMessageReceived: {
    diary({ position: { setup }, fact: { message } }) {
      const { imposedBy: name, number, pn } = message
      return {
        text: sentences(
          phrase('did.cautionMessageReceived', { name, caution: messageText(setup, message) }),
          number && phrase('cautions.numbered', { number }),
          ...pnWords(null, pnIfAny(pn, name)),
        ),
      }
    },
    ledger: ({ position: { setup }, fact: { message } }) =>
      message.pn === null
        ? null
        : {
            received: pnIfAny(message.pn, message.imposedBy),
            pilot: '',
            purpose: messageText(setup, message),
          },
    register: null,
    search: ({ fact: { message } }) => [{ person: message.imposedBy, number: wordsFor(message) }],
  },
  cautionMessageCancelled: {
    diary: (entered) => ({
      text: sentences(cancelled(entered), ...pnWords(null, pnIfAny(entered.fact.pn, entered.fact.orderedBy))),
    }),
    ledger(entered) {
      const received = pnIfAny(entered.fact.pn, entered.fact.orderedBy)
      return received && { received, pilot: '', purpose: cancelled(entered) }
    },
    register: null,
    search: ({ position, fact }) => [
      { person: fact.orderedBy, number: wordsFor(findMessage(position, fact.messageId)) },
    ],
  },
}
