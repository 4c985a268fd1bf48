import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type Entered, type WithoutPns } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { SignalFact } from './facts'
import { findSignal, trainOf, UNOPENED } from './signal'

/** As the entry names it, and as it was named before. */
function trainsIn({ position, fact }: Entered<SignalFact>): { train: string }[] {
  return [...('train' in fact ? [fact] : []), findSignal(position, fact.signalId) ?? UNOPENED]
}

const says = <Of extends SignalFact>(what: (fact: Of) => Phrase): WithoutPns<Of> =>
  diaryOnly<Of>(
    (entered) => ({
      text: phrase('did.signal', {
        train: trainOf(trainsIn(entered)[0] ?? UNOPENED),
        what: what(entered.fact),
      }),
    }),
    trainsIn,
  )

export const BOOKS: Books<SignalFact> = {
  signalPutBack: says(({ state, signals, holdsAuthority, reason }) =>
    sentences(
      phrase(`did.signal.${state}`, { signals: signals || phrase('signal.unnamed') }),
      holdsAuthority && phrase('did.signal.holdsAuthority'),
      quoted(reason),
    ),
  ),
  signalAdvised: says(({ by }) => phrase(`did.signal.advised.${by}`)),
  signalAvertingExplained: says(({ reason }) => sentences(phrase('did.signal.explained'), quoted(reason))),
  signalTrainAtAStand: says(() => phrase('did.signal.signalTrainAtAStand')),
  signalAcknowledged: says(() => phrase('did.signal.signalAcknowledged')),
  signalAuthorityWithdrawn: says(() => phrase('did.signal.signalAuthorityWithdrawn')),
  signalRouteAltered: says(() => phrase('did.signal.signalRouteAltered')),
  signalAccidentAverted: says(() => phrase('did.signal.signalAccidentAverted')),
  signalTakenOffAgain: says(() => phrase('did.signal.signalTakenOffAgain')),
}
