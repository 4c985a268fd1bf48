import { tidy } from '../../station/typed'
import type { PnsPassed } from '../private-numbers'
import type { DiaryLine } from './diary-line'

// A diary line is filed under terms such as `engine:31402`, so that a search reads only the lines that it finds.

export const SUBJECTS = ['train', 'engine', 'pn', 'person'] as const
/** `number` is an authority's, or a last vehicle's. */
export type Subject = (typeof SUBJECTS)[number] | 'number'

export const FLAGS = ['irregular', 'correction', 'late', 'clock', 'rules', 'inspection'] as const
export type Flag = (typeof FLAGS)[number]

export const flagTerm = (flag: Flag): string => `flag:${flag}`

/** Whole words, in any case. "07" is "7", and initials count only when there is nothing else. */
function termsOf(subject: Subject, text: string): string[] {
  const words: string[] =
    tidy(text)
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []
  const telling = subject === 'person' ? words.filter((word) => word.length > 1) : words
  return (telling.length > 0 ? telling : words).map((word) => `${subject}:${word.replace(/^0+(?=\d)/, '')}`)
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

const termsIn = (names: Names): string[] =>
  EVERY_SUBJECT.flatMap((subject) =>
    [names[subject]].flat().flatMap((text) => (text ? termsOf(subject, text) : [])),
  )

export function termsFor(line: DiaryLine, passed: PnsPassed | null, names: Names[]): string[] {
  const { given, received, cancelled } = passed ?? {}
  const raised: Partial<Record<Flag, boolean>> = {
    irregular: line.irregular,
    correction: line.about !== undefined,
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
  return lists.filter((terms) => terms.length > 0)
}
