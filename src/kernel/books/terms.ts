import { pilotBefore } from '../../procedures/pilots/evolve'
import { tidy } from '../../station/typed'
import { isPilotFact, type Fact, type Recorded } from '../facts'
import type { Position } from '../position'
import type { DiaryLine } from './diary-line'
import type { LedgerLine } from './ledger'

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

type Named = [Subject, string | null | undefined]

const PEOPLE = ['gateman', 'reportedBy', 'confirmedBy', 'engineer', 'orderedBy', 'examinedBy', 'informed']
const PERSONS = ['inCharge', 'confirmation', 'staff', 'vouchedBy', 'inspector', 'pnReceived', 'record']

const textAt = (holder: unknown, key: string): string | undefined => {
  const value: unknown = typeof holder === 'object' && holder !== null ? Reflect.get(holder, key) : undefined
  return typeof value === 'string' ? value : undefined
}

/** Facts use the same few names for trains and people, whatever their procedure. */
function namedIn(holder: object | null | undefined): Named[] {
  if (!holder) return []
  return [
    ['train', textAt(holder, 'train')],
    ['engine', textAt(holder, 'engine')],
    ['number', textAt(holder, 'lastVehicle')],
    ...PEOPLE.map((key): Named => ['person', textAt(holder, key)]),
    ...PERSONS.flatMap((key): Named[] => {
      const person: unknown = Reflect.get(holder, key)
      return [['person', textAt(person, 'name') ?? textAt(person, 'from')]]
    }),
  ]
}

/** The pilot or the open matter that a fact is about. */
function matterOf(position: Position, fact: Fact): object | null | undefined {
  const withId = <Item extends { id: number }>(items: Item[], id: number | null): Item | undefined =>
    items.find((item) => item.id === id)
  if (isPilotFact(fact)) return pilotBefore(position, fact)
  if ('request' in fact) return fact.request
  if ('pilotId' in fact) return withId(position.pilots, fact.pilotId)
  if ('pushBackId' in fact) return withId(position.pushBacks, fact.pushBackId)?.request
  if ('signalId' in fact) return withId(position.signals, fact.signalId)
  if ('reportId' in fact) return withId(position.trackReports, fact.reportId)
  if ('visitorId' in fact) return withId(position.device?.post.visitors ?? [], fact.visitorId)
  return fact.type.startsWith('trip') ? ('trip' in fact ? fact : position.device?.working)?.trip : null
}

/** A pilot's name is its train and then its engine. */
function pilotNamed(name: string): Named[] {
  const [, train, engine] = /^(.+) (\S+)$/.exec(name) ?? []
  return [
    ['train', train],
    ['engine', engine],
  ]
}

function alsoNamed(fact: Fact): Named[] {
  if (fact.type === 'dutyTakenOver')
    return [
      ['person', fact.outgoing?.sm.name],
      ...fact.statement.pilots.flatMap(({ name }) => pilotNamed(name)),
    ]
  if ('papers' in fact)
    return fact.papers.map((paper) => ['number', paper.kind === 'authority' ? paper.serial : null])
  if (fact.type !== 'entryCorrected') return []
  const subject = fact.cell.startsWith('pn') ? 'pn' : SUBJECTS.find((one) => one === fact.cell)
  return subject ? [fact.was, fact.value].map((value) => [subject, String(value)]) : []
}

function flagsOf({ type }: Fact, line: DiaryLine): Flag[] {
  const raised: Record<Flag, boolean> = {
    irregular: line.irregular === true,
    correction: line.about !== undefined || type === 'arrivalTakenBack' || type.endsWith('Corrected'),
    late: line.enteredAt !== null,
    clock: line.clock !== undefined,
    rules: line.changesRules === true,
    inspection: type === 'inspectionRemarked',
  }
  return FLAGS.filter((flag) => raised[flag])
}

export function termsFor(
  before: Position,
  { fact, by }: Recorded,
  line: DiaryLine,
  ledger: LedgerLine[],
): string[] {
  const named: Named[] = [
    ['person', by.name],
    ...namedIn(fact),
    ...namedIn(matterOf(before, fact)),
    ...alsoNamed(fact),
    ...ledger.map(({ pn }): Named => ['pn', pn]),
  ]
  const terms = named.flatMap(([subject, text]) => (text ? termsOf(subject, text) : []))
  return [...new Set([...terms, ...flagsOf(fact, line).map(flagTerm)])]
}

/** The lists of terms that typed words may stand for. With no subject, "BOXN/E 31402" may be a train with its engine. */
export function termsSought(subject: Subject | null, text: string): string[][] {
  const lists = (subject ? [subject] : [...SUBJECTS, 'number' as const]).map((one) => termsOf(one, text))
  if (!subject) lists.push(pilotNamed(tidy(text)).flatMap(([one, words]) => termsOf(one, words ?? '')))
  return lists.filter((terms) => terms.length > 0)
}
