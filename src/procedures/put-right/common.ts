import { alike } from '../../kernel/alike'
import type { DiaryLine } from '../../kernel/books/diary-line'
import type { Recalled, Trial } from '../../kernel/put-right/recall'
import type { Standing } from '../../kernel/put-right/slips'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Case } from '../../kernel/rule'
import { phrase, type Phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { timeOf } from '../../station/time'
import type { PutRightFact, Why } from './facts'

// What striking and correcting both ask.

export interface Explained {
  entry: number
  why: Why | null
  reason: string
  /** Needed only if it would free something. */
  word: { reportedBy: string; given: boolean }
}

export const stepText = ({ at, text }: DiaryLine): { time: string; step: Phrase } => ({
  time: timeOf(at),
  step: text,
})

/** Why an entry can be neither struck nor corrected. */
export function whyFixed(recalled: Recalled | undefined): Refusal | null {
  if (recalled?.line) return null
  const line = recalled?.history.find(({ entry }) => entry === recalled.entry)
  return refuse(phrase(line?.step ? 'refusal.alreadyStruck' : 'refusal.fixed'), ['Precaution.7'])
}

export function explained({ command: { why, reason } }: Case<Explained>): Refusal | null {
  return (
    needed(why === null, 'why', 'Precaution.7') ??
    needed(why === 'other' && reason === '', 'reason', 'Precaution.7')
  )
}

/** The statements that someone must make before it is recorded. */
export const wordsNeeded = (trial: Trial | null): NonNullable<Standing['toEnd']>[] =>
  (trial?.ended ?? [])
    .flatMap(({ toEnd }) => toEnd ?? [])
    .filter((one, index, all) => all.findIndex((other) => alike(one, other)) === index)

export function checkWord(trial: Trial | null, { word }: Explained): Refusal | null {
  const clauses = wordsNeeded(trial).flatMap((one) => one.clauses)
  if (clauses.length === 0 || (word.given && word.reportedBy !== '')) return null
  return refuse(
    phrase('refusal.wordNeeded'),
    [...new Set<ClauseId>([...clauses, 'Precaution.7'])],
    word.reportedBy === '' ? 'wordOf' : 'wordGiven',
  )
}

export function accountOf(
  { reach }: Recalled,
  trial: Trial,
  { why, reason, word }: Explained,
): Pick<PutRightFact, 'reach' | 'why' | 'reason' | 'reportedBy' | 'resting'> {
  return {
    reach,
    why: why ?? 'other',
    reason,
    reportedBy: wordsNeeded(trial).length > 0 ? word.reportedBy : '',
    resting: [...new Set(trial.resting.map(({ entry }) => entry))],
  }
}
