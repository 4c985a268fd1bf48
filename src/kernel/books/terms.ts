import { tidy } from '../../station/typed'
import { wagonNumberIn } from '../../station/vehicle-number'
import type { PnsPassed } from '../private-numbers'
import type { DiaryLine } from './diary-line'

// A diary line is filed under terms such as `engine:31402`, so that a search reads only the lines that it finds.

export const SUBJECTS = ['train', 'engine', 'pn', 'person'] as const
/** `number` is an authority's, or a vehicle's. */
export type Subject = (typeof SUBJECTS)[number] | 'number'

export const FLAGS = ['irregular', 'correction', 'late', 'clock', 'rules', 'inspection'] as const
export type Flag = (typeof FLAGS)[number]

export const flagTerm = (flag: Flag): string => `flag:${flag}`

const wordsOf = (text: string): string[] => tidy(text).match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []
const termFor = (subject: Subject, word: string): string =>
  `${subject}:${word.toLowerCase().replace(/^0+(?=\d)/, '')}`

/** Whole words, in any case. "07" is "7". A person's initials count only when there is nothing else: "K.R." is "kr". */
function termsOf(subject: Subject, text: string): string[] {
  const words = wordsOf(text)
  const telling = subject === 'person' ? words.filter((word) => word.length > 1) : words
  return (telling.length > 0 ? telling : [words.join('')].filter(Boolean)).map((word) =>
    termFor(subject, word),
  )
}

/** "K. V. Rao" and "KV Rao" are filed under "kvr", and under "kv" as well. */
function initialsOf(name: string): string[] {
  const words = wordsOf(name.replace(/\(.*?\)|\d|^(?:shri|sri|smt|mrs?|ms)\b/gi, ''))
  const initials = words.map((word, index) =>
    /^[A-Z]{2,3}$/.test(word) && (!/[AEIOU]/.test(word) || (index === 0 && /[a-z]/.test(name)))
      ? word
      : word.charAt(0),
  )
  if (words.length < 2) return []
  return [initials, initials.slice(0, -1)].map((letters) => termFor('person', letters.join('')))
}

type Some = string | null | undefined | false

/** What a search finds an entry by. */
export type Names = Partial<Record<Subject, Some | readonly Some[]>> & { flag?: Flag }

/** A pilot's name is its train and then its engine. */
export function pilotNamed(name: string): { train?: string; engine?: string } {
  const [, train, engine] = /^(.+) (\S+)$/.exec(name) ?? []
  return { train, engine }
}

const EVERY_SUBJECT: readonly Subject[] = [...SUBJECTS, 'number']

const filedUnder = (subject: Subject, text: string): string[] => [
  ...termsOf(subject, text),
  ...(subject === 'person' ? initialsOf(text) : []),
]

function termsIn(names: Names): string[] {
  const terms: string[] = []
  for (const subject of EVERY_SUBJECT) {
    const named = names[subject]
    if (named)
      for (const text of typeof named === 'string' ? [named] : named)
        if (text) terms.push(...filedUnder(subject, text))
  }
  return terms
}

/** "A-M0012" is one word, or its parts would be taken for those of an authority on the same line. */
function memoTerm(text: string): string | null {
  const [, series = '', count] = /^(?:memo )?(?:no\.? ?)?([a-z]{1,2})??[ -]?m[ -]?0*(\d+)$/i.exec(text) ?? []
  return count ? `number:${series.toLowerCase()}-m${count}` : null
}

/** A memo is found with its series, or without. */
export const termsOfMemo = (serial: string): string[] =>
  [serial, serial.replace(/^\w+-/, '')].flatMap((one) => memoTerm(one) ?? [])

export function termsFor(line: DiaryLine, passed: PnsPassed | null, names: Names[]): string[] {
  const { given, received, cancelled } = passed ?? {}
  const raised: Partial<Record<Flag, boolean>> = {
    irregular: line.irregular,
    correction: line.about !== undefined && !line.signed,
    late: line.enteredAt !== null,
    clock: line.clock !== undefined,
    rules: line.changesRules,
  }
  const flags = FLAGS.filter((flag) => raised[flag] || names.some((one) => one.flag === flag)).map(flagTerm)
  const always = { person: [line.by, received?.from], pn: [given, received?.pn, cancelled] }
  return [...new Set([...[always, ...names].flatMap(termsIn), ...flags])]
}

/** The lists of terms that typed words may stand for. With no subject, "BOXN/E 31402" may be a train with its engine. */
export function termsSought(subject: Subject | null, text: string): string[][] {
  const lists = (subject ? [subject] : EVERY_SUBJECT).map((one) => termsOf(one, text))
  if (!subject) lists.push(termsIn(pilotNamed(tidy(text))))
  const memo = !subject && memoTerm(tidy(text))
  if (memo) lists.push([memo])
  // A number may be typed in groups, and a wagon's with its owner or type beside it.
  const closedUp = wagonNumberIn(tidy(text)) ?? /^\d+(?:[ -]+\d+)+$/.exec(tidy(text))?.[0].replace(/\D/g, '')
  if (closedUp) lists.push(...(subject ? [subject] : EVERY_SUBJECT).map((one) => termsOf(one, closedUp)))
  return lists.filter((terms) => terms.length > 0)
}
