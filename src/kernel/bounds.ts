import { phrase, sentences, type MessageKey } from '../messages/phrase'
import { refuse } from './refusal'
import { refusalsOf, type Case, type Rule } from './rule'

interface Bound<Subject> {
  limit: number
  tooMany: Exclude<
    Extract<MessageKey, `refusal.tooMany.${string}`>,
    'refusal.tooMany.items' | 'refusal.tooMany.noted'
  >
  isFull: (subject: Subject) => boolean
  /** For a report of danger: what it says, and the sections that it leaves in doubt. Without this it is only refused. */
  danger?: (subject: Subject) => { what: string; sectionIds?: string[] }
}

/** A rule that adds to a list. At the limit it is refused, but a danger still goes in the diary (Precaution 25). */
export function bounded<Subject extends Case<unknown>>(
  rule: Rule<Subject>,
  { limit, tooMany, isFull, danger }: Bound<NoInfer<Subject>>,
): Rule<Subject> {
  const full = refuse(sentences(phrase(tooMany, { limit }), danger && phrase('refusal.tooMany.noted')), [
    'Precaution.25',
  ])
  return {
    ...rule,
    checks: { ...rule.checks, roomOnTheList: (subject) => (isFull(subject) ? full : null) },
    factsIfRefused: (subject) =>
      danger && isFull(subject) && refusalsOf(rule, subject).length === 0
        ? [{ type: 'limitReached', limit, sectionIds: [], ...danger(subject) }]
        : (rule.factsIfRefused?.(subject) ?? []),
  }
}
