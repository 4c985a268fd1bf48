import type { Speed } from '../../kernel/papers/addressee'
import type { ClauseId } from '../../rulebook/clause-id'
import type { Situation, SpeedQuestion, SpeedsPack } from './pack'

export type Answers = Partial<Record<string, boolean>>

export type Limit =
  | { found: 'unanswered' }
  | { found: 'unmet'; text: string; missing: { text: string; clause: ClauseId }[] }
  /** With `upToKmph`, the figure comes from special instructions, and may not be more than that. */
  | { found: 'met'; text: string; clause: ClauseId; speedKmph: Speed | null; upToKmph: number | null }

const applies = (when: SpeedQuestion['when'], answers: Answers): boolean =>
  when?.some((wanted) => Object.entries(wanted).every(([id, yes]) => answers[id] === yes)) ?? true

/** The questions that apply, and their answers. An answer to a question that no longer applies is dropped. */
export function questionsFor(
  { questions }: Situation,
  given: Answers,
): { asked: SpeedQuestion[]; answers: Answers } {
  const answers: Answers = {}
  const asked = questions.filter(({ id, when }) => {
    const relevant = applies(when, answers)
    if (relevant) answers[id] = given[id]
    return relevant
  })
  return { asked, answers }
}

export function limitFor({ figures }: SpeedsPack, situation: Situation, given: Answers): Limit {
  const { asked, answers } = questionsFor(situation, given)
  const limit = situation.limits.find(({ when }) => applies(when, answers))
  if (!limit || asked.some(({ id }) => answers[id] === undefined)) return { found: 'unanswered' }
  const missing = asked.flatMap(({ id, ifNo, clause }) =>
    ifNo && !answers[id] ? { text: ifNo, clause } : [],
  )
  if (missing.length > 0) return { found: 'unmet', text: situation.ifUnmet, missing }
  const { text, clause, figure = '', upTo = '', walking } = limit
  return {
    found: 'met',
    text,
    clause,
    speedKmph: walking ? 'walking' : (figures[figure] ?? null),
    upToKmph: figures[upTo] ?? null,
  }
}
