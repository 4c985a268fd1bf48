import type { DiaryLine } from '../../kernel/books/diary-line'
import type { Strike } from '../../kernel/put-right/effective'
import { commandOf, laterThan } from '../../kernel/put-right/history'
import { LONG_MATTER } from '../../kernel/put-right/reach'
import type { Recalled, Trial } from '../../kernel/put-right/recall'
import type { Step } from '../../kernel/put-right/step'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import { ANY_KEEPER, type Case, type Rule } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { accountOf, checkWord, explained, stepText, whyFixed, type Explained } from './common'

export interface StrikeEntry extends Explained {
  type: 'strikeEntry'
  /** Asked where it issued a paper, or gave a permission that has no step to cancel it. */
  withdrawn: boolean
}

type Striking = Case<StrikeEntry>

/** One command is struck as a whole, so its gravest part decides. */
export function kindOf(history: readonly DiaryLine[], entry: number): Step['is'] {
  const kinds = commandOf(history, entry).map(({ step }) => step?.is)
  return (['fixed', 'permission', 'paper'] as const).find((kind) => kinds.includes(kind)) ?? 'report'
}

/** What its own history says against striking an entry. */
export function whyNotStruck(history: readonly DiaryLine[], entry: number): Refusal | null {
  const kind = kindOf(history, entry)
  if (kind === 'permission') return refuse(phrase('refusal.cancelInstead'), ['Reading.2', 'Precaution.7'])
  if (kind === 'fixed') return refuse(phrase('refusal.fixed'), ['Precaution.7'])
  const { resting } = laterThan(history, entry)
  // A step that rests on it could lie among those that were not read.
  const isBuried = history.filter((line) => line.entry > entry).length > LONG_MATTER
  if (!resting) return isBuried ? refuse(phrase('refusal.tooManySince'), ['Precaution.7']) : null
  const key =
    kindOf(history, resting.entry) === 'report' ? 'refusal.strikeLaterFirst' : 'refusal.cancelLaterFirst'
  return refuse(phrase(key, stepText(resting)), ['Precaution.7'])
}

function strikeOf({ history, entry }: Recalled): Strike {
  return {
    entries: commandOf(history, entry).map((line) => line.entry),
    passedOver: laterThan(history, entry).passedOver,
  }
}

/** Null if it cannot be struck. */
export const trialOfStrike = (recalled: Recalled | undefined): Trial | null =>
  recalled?.line && !whyNotStruck(recalled.history, recalled.entry)
    ? recalled.attempt(strikeOf(recalled))
    : null

export const strikeEntry: Rule<Striking> = {
  keepers: ANY_KEEPER,
  checks: {
    stillStands: ({ moment }) => whyFixed(moment.recalled),
    newestReport: ({ moment: { recalled } }) =>
      recalled?.line ? whyNotStruck(recalled.history, recalled.entry) : null,
    lineAsItWas: ({ moment }) => trialOfStrike(moment.recalled)?.obstacle ?? null,
    paperWithdrawn: ({ moment: { recalled }, command }) =>
      needed(
        recalled !== undefined && kindOf(recalled.history, recalled.entry) === 'paper' && !command.withdrawn,
        'takenBack',
        'Reading.2',
        'Precaution.7',
      ),
    wordGiven: ({ moment, command }) => checkWord(trialOfStrike(moment.recalled), command),
    explained,
  },
  facts({ moment: { recalled }, command }) {
    const trial = trialOfStrike(recalled)
    return recalled && trial
      ? [{ type: 'entriesStruck', ...strikeOf(recalled), ...accountOf(recalled, trial, command) }]
      : []
  },
}
