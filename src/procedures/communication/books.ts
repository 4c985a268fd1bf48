import { quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type WithoutPns } from '../../kernel/effects'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { lineName, sectionsOnward } from '../../station/lines'
import type { CommunicationFact } from './facts'

const acrossTheLine = <Of extends CommunicationFact>(
  text: (fact: Of, line: string) => Phrase,
): WithoutPns<Of> =>
  diaryOnly(({ position: { setup }, fact }) => ({
    text: text(fact, lineName(setup, fact.lineId)),
    sectionIds: sectionsOnward(setup, fact.lineId).map(({ id }) => id),
  }))

export const BOOKS: Books<CommunicationFact> = {
  communicationFailed: acrossTheLine(({ note }, line) =>
    sentences(phrase('did.communicationFailed', { line }), quoted(note)),
  ),
  communicationRestored: acrossTheLine(({ means }, line) =>
    phrase('did.communicationRestored', { line, means: phrase(`means.${means}`) }),
  ),
}
