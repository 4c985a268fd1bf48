import { inEnglish, type MessageKey, type Phrase } from '../../messages/phrase'
import { say } from '../words'

/** A one-tap answer. Our own are shown in the reader's language, and fill the field with the English that is recorded. */
export type Chip = string | { label: string; text: string }

export const chipOf = (answer: Phrase): Chip => ({ label: say(answer), text: inEnglish(answer) })

/** From a message that lists them between semicolons. */
export function usualAnswers(key: Extract<MessageKey, `${string}.usual${string}`>): Chip[] {
  const labels = say({ key }).split(';')
  return inEnglish({ key })
    .split(';')
    .map((text, index) => ({ label: labels[index] ?? text, text }))
}
