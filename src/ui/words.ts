// Words for the screen, in the reader's language. None of them may go into a command or onto a form.
import { sentenceIn } from '../messages/language'
import { phrase, sayIn, type Fill, type MessageKey, type Phrase } from '../messages/phrase'
import { shownLanguage } from './language'

export const say = (said: Phrase, hidePns = false): string => sayIn(shownLanguage(), said, hidePns)

export const t = <Key extends MessageKey>(key: Key, ...fill: Fill<Key>): string => say(phrase(key, ...fill))

/** A sentence from a rule pack. */
export const translated = (sentence: string): string => sentenceIn(shownLanguage(), sentence)
