import type { DiaryLine } from '../../kernel/books/diary-line'
import type { Row } from '../../kernel/books/register'
import { commandOf, neighboursIn } from '../../kernel/put-right/history'
import type { Recalled, Trial } from '../../kernel/put-right/recall'
import type { Change } from '../../kernel/put-right/slips'
import type { Value, ValueName } from '../../kernel/put-right/step'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import { ANY_KEEPER, type Case, type Consulting, type Rule } from '../../kernel/rule'
import { checkNotInFuture } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { minutesBetween } from '../../station/time'
import { accountOf, checkWord, explained, stepText, whyFixed, type Explained } from './common'
import { overlapsIn } from './overlaps'
import { printedWith } from './printed'

export interface CorrectValue extends Explained {
  type: 'correctValue'
  name: ValueName
  value: Value
  /** The rows of the sections and dates that a new time touches. Null until they have been read. */
  register: Row[] | null
  /** That two pilots really were in one section, if the new time says so. */
  overlapped: boolean
}

type Correcting = Consulting<CorrectValue>

export const isTime = (name: ValueName): name is 'time' | 'leftAt' => name === 'time' || name === 'leftAt'

/** The later entries of its command that bear the same time. */
export function alongWith({ history }: Recalled, line: DiaryLine): number[] {
  return commandOf(history, line.entry).flatMap(({ entry, at }) =>
    entry > line.entry && at === line.at ? entry : [],
  )
}

function changeIn({
  moment: { recalled },
  command: { entry, name, value },
}: Case<CorrectValue>): Required<Change> | null {
  const was = recalled?.valuesOf(entry)[name]
  if (!recalled?.line || was === undefined || isTime(name) !== (typeof value === 'number')) return null
  return { entry, name, was, value, along: name === 'time' ? alongWith(recalled, recalled.line) : [] }
}

const isSame = ({ was, value }: Change): boolean =>
  typeof was === 'number' && typeof value === 'number' ? minutesBetween(was, value) === 0 : was === value

/** Null until there is something to change. */
export function trialOfCorrection(subject: Case<CorrectValue>): Trial | null {
  const change = changeIn(subject)
  return change && !isSame(change) ? (subject.moment.recalled?.attempt(change) ?? null) : null
}

/** A step's time of leaving, where it has one, comes between the step before and its own time. */
export function timeInOrder(subject: Case<CorrectValue>): Refusal | null {
  const [{ recalled }, change] = [subject.moment, changeIn(subject)]
  if (!recalled?.line || typeof change?.value !== 'number') return null
  const { line, valuesOf } = recalled
  const { before, after } = neighboursIn(
    recalled.history.filter(({ entry }) => !change.along.includes(entry)),
    line,
  )
  const leftAt = (one: DiaryLine | undefined): DiaryLine | undefined => {
    const at = one && valuesOf(one.entry).leftAt
    return one && typeof at === 'number' ? { ...one, at, text: phrase('value.leftAt.step') } : undefined
  }
  const [earliest, latest] =
    change.name === 'leftAt' ? [before, line] : [leftAt(line) ?? before, leftAt(after) ?? after]
  if (earliest && minutesBetween(earliest.at, change.value) < 0)
    return refuse(phrase('refusal.beforeItsStep', stepText(earliest)), ['Precaution.9'], 'correctValue')
  return latest && minutesBetween(change.value, latest.at) < 0
    ? refuse(phrase('refusal.afterItsStep', stepText(latest)), ['Precaution.9'], 'correctValue')
    : null
}

export const correctValue: Rule<Correcting> = {
  keepers: ANY_KEEPER,
  checks: {
    stillStands: ({ moment }) => whyFixed(moment.recalled),
    differs(subject) {
      const change = changeIn(subject)
      if (change && !isSame(change)) return null
      return refuse(
        phrase(change ? 'refusal.nothingToCorrect' : 'refusal.notSuchAValue'),
        ['Precaution.7'],
        'correctValue',
      )
    },
    byNow: ({ moment, command: { value } }) =>
      typeof value === 'number' ? checkNotInFuture(moment, value, 'correctValue') : null,
    timeInOrder,
    kmInSection({ moment: { recalled }, command: { name, value } }) {
      const problem = name === 'km' && recalled?.readKm(String(value)).problem
      return problem ? refuse(problem, ['Precaution.7'], 'correctValue') : null
    },
    couldBeSo(subject) {
      const obstacle = trialOfCorrection(subject)?.obstacle
      return obstacle ? { ...obstacle, field: 'correctValue' } : null
    },
    overlapConfirmed(subject) {
      const { register, overlapped } = subject.command
      if (!register) return needed(true, 'date', 'Precaution.9')
      return !overlapped && overlapsIn(register, trialOfCorrection(subject)).length > 0
        ? refuse(phrase('refusal.overlapUnconfirmed'), ['Reading.14', 'Precaution.9'], 'overlapped')
        : null
    },
    wordGiven: (subject) => checkWord(trialOfCorrection(subject), subject.command),
    explained,
  },
  facts(subject) {
    const {
      position,
      moment: { recalled },
      command,
      everyone,
    } = subject
    const [change, trial] = [changeIn(subject), trialOfCorrection(subject)]
    if (!recalled || !change || !trial) return []
    const printedOn = printedWith(position, everyone, trial, change).map(({ entry }) => entry)
    return [
      {
        type: 'valueCorrected',
        ...change,
        ...accountOf(recalled, trial, command),
        printedOn,
        overlaps: overlapsIn(command.register ?? [], trial),
      },
    ]
  },
}
