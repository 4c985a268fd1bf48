import { phrase, sentences } from '../messages/phrase'
import { LIMITS } from '../station/limits'
import { refusalsOf, refuse, type Case, type Rule } from './rule'

type List = 'pilots' | 'pushBacks' | 'signals' | 'parties' | 'trackReports'

interface Bound<Subject> {
  list: List
  isFull: (subject: Subject) => boolean
  /** For a report of danger: what it says, and the sections that it leaves in doubt. Without this it is only refused. */
  danger?: (subject: Subject) => { what: string; sectionIds?: string[] }
}

/** A rule that adds to a list. At the limit it is refused, but a danger still goes in the diary (Precaution 25). */
export function bounded<Subject extends Case<unknown>>(
  rule: Rule<Subject>,
  { list, isFull, danger }: Bound<NoInfer<Subject>>,
): Rule<Subject> {
  const limit = LIMITS[list]
  const full = refuse(
    sentences(phrase(`refusal.tooMany.${list}`, { limit }), danger && phrase('refusal.tooMany.noted')),
    ['Precaution.25'],
  )
  return {
    ...rule,
    checks: { ...rule.checks, roomOnTheList: (subject) => (isFull(subject) ? full : null) },
    factsIfRefused: (subject) =>
      danger && isFull(subject) && refusalsOf(rule, subject).length === 0
        ? [{ type: 'limitReached', limit, sectionIds: [], ...danger(subject) }]
        : (rule.factsIfRefused?.(subject) ?? []),
  }
}

export const atLimit =
  (list: Exclude<List, 'trackReports'>) =>
  ({ position }: Case<unknown>): boolean =>
    position[list].length >= LIMITS[list]
