import { phrase, type FieldName, type Phrase } from '../messages/phrase'
import type { ClauseId } from '../rulebook/clause-id'

export interface Refusal {
  reason: Phrase
  clauses: ClauseId[]
  /** The answer that would put it right. Without one, the obstacle lies on the railway and not in the form. */
  field?: FieldName
}

export function refuse(reason: Phrase, clauses: ClauseId[], field?: FieldName): Refusal {
  return field ? { reason, clauses, field } : { reason, clauses }
}

/** Refuses until the field has its answer. */
export function needed(missing: boolean, field: FieldName, ...clauses: ClauseId[]): Refusal | null {
  return missing ? refuse(phrase('refusal.needed'), clauses, field) : null
}

/** For a step that may be asked for twice. */
export const unlessDone = (stillToDo: boolean, ...clauses: ClauseId[]): Refusal | null =>
  stillToDo ? null : refuse(phrase('refusal.alreadyDone'), clauses)
