/** A language other than English. */
export interface Translation {
  /** By key. */
  messages: ReadonlyMap<string, string>
  /** The sentences of the rule packs, by their English. */
  rules: ReadonlyMap<string, string>
}

let spoken: Translation | null = null

/** Null is English. */
export const translation = (): Translation | null => spoken

export function speak(language: Translation | null): void {
  spoken = language
}

/** For all that is stored or goes on a form, which must not depend on who is at the tablet. */
export function inEnglish<Result>(work: () => Result): Result {
  const chosen = spoken
  spoken = null
  try {
    return work()
  } finally {
    spoken = chosen
  }
}

/** A sentence from a rule pack in the reader's language. Any other text is left as it is. */
export const translated = (text: string): string => spoken?.rules.get(text) ?? text

const FIGURE = /\{[\w.]+\}|\d+/g
const shapeOf = (text: string): string => text.replace(FIGURE, '#')

/** An entry holds a pack's sentence with its figures filled in, while its translation still has the blanks. */
export function translatedAsStored(text: string): string {
  if (!spoken || spoken.rules.has(text) || !/\d/.test(text)) return translated(text)
  const [shape, figures] = [shapeOf(text), text.match(FIGURE) ?? []]
  for (const [english, other] of spoken.rules) {
    if (!english.includes('{') || shapeOf(english) !== shape) continue
    const blanks: string[] = english.match(FIGURE) ?? []
    const filled = (sentence: string): string =>
      sentence.replace(/\{[\w.]+\}/g, (blank) => figures[blanks.indexOf(blank)] ?? blank)
    if (filled(english) === text) return filled(other)
  }
  return text
}
