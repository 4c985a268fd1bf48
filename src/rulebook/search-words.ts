import { tidy } from '../station/typed'
import { SYNONYMS } from './synonyms'

/** Hindi is spelt with or without a nukta, with either kind of nasal, and with long or short vowels. */
const HINDI_ALIKE: [RegExp, string][] = [
  [/\u093C/g, ''],
  [/ँ|[ङञणनम]्(?=[क-भशस])/g, 'ं'],
  [/ी/g, 'ि'],
  [/ू/g, 'ु'],
  [/ई/g, 'इ'],
  [/ऊ/g, 'उ'],
  [/ॉ/g, 'ा'],
  [/ऑ/g, 'आ'],
  [/[ैॅ]/g, 'े'],
  [/ये/g, 'ए'],
  [/्/g, ''],
]

/** Only plurals are cut. A prefix finds most other endings. */
const singular = (word: string): string =>
  word
    .replace(/(?<=[a-z]{2}[^su])s$/, '')
    .replace(/^(pn|sm|lp|lc|km)s$/, '$1')
    .replace(/(?<=.{3})(?:यों|यां|ों|एं)$/, '')

/** The words of a text, each in the one spelling that search keeps. */
function wordsIn(text: string): string[] {
  const spelt = HINDI_ALIKE.reduce((all, [from, to]) => all.replace(from, to), tidy(text).toLowerCase())
  const closedUp = spelt
    .replace(/['’]s\b/g, '')
    .replace(/\b[a-z](?:\.[a-z]\b)+/g, (letters) => letters.replaceAll('.', ''))
  return (closedUp.match(/[\p{L}\p{M}]+|\d+/gu) ?? []).map(singular)
}

/** Every name in the list, the longest first, with the term that its whole line is filed under. */
const NAMES = SYNONYMS.flatMap((line, index) =>
  line.split(', ').map((name) => ({ words: wordsIn(name), term: `=${index}` })),
).sort((one, other) => other.words.length - one.words.length)

const namesAt = (words: string[], at: number): typeof NAMES =>
  NAMES.filter((name) => name.words.every((word, index) => words[at + index] === word))

/** A clause is filed under its words, and under each thing that they name. */
export function termsIn(text: string): string[] {
  const words = wordsIn(text)
  const terms = [...words]
  for (let at = 0; at < words.length;) {
    const [name] = namesAt(words, at)
    if (name) terms.push(name.term)
    at += name?.words.length ?? 1
  }
  return terms
}

const FILLERS = new Set(
  wordsIn('a an the of in on at to for and is by with rule para clause का की के में पर से को और है नियम'),
)

/** One thing asked for: the words as typed, and the term of its synonyms if it has any. */
export interface Sought {
  words: string[]
  term?: string
}

export function soughtIn(query: string): Sought[] {
  const words = wordsIn(query)
  const sought: Sought[] = []
  for (let at = 0; at < words.length;) {
    const one = namesAt(words, at)[0] ?? { words: words.slice(at, at + 1) }
    if ('term' in one || !FILLERS.has(words[at] ?? '')) sought.push(one)
    at += one.words.length
  }
  return sought
}
