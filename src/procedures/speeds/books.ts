import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { SpeedFact } from './facts'
import type { SpeedOrder } from './papers/order'

function orderText({ number, train, speedKmph, place, reason }: SpeedOrder): Phrase {
  return speedKmph === 'walking'
    ? phrase('did.speed.walking', { number, train, place, reason })
    : phrase('did.speed', { number, train, speedKmph, place, reason })
}

export const BOOKS: Books<SpeedFact> = {
  speedCautionIssued: diaryOnly(({ fact }) => ({ text: sentences(...fact.papers.map(orderText)) })),
}
