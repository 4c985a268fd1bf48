import type { Person } from '../station/setup'
import type { Instant } from '../station/time'

/**
 * Each procedure adds itself to this interface, with its `state`, `fact`, `command` and `paper`. So the kernel has their
 * types and imports none of them, and a procedure that is missing from one of the two lists does not compile.
 */
export interface Procedures {}

export type ProcedureName = keyof Procedures
export type Fact = Procedures[ProcedureName]['fact']
export type Command = Procedures[ProcedureName]['command']
export type Paper = Procedures[ProcedureName]['paper']

/** One schema may serve several types of fact, so `Extract` would not find it. */
export type OfType<Some extends { type: string }, Type> = Some extends unknown
  ? Type extends Some['type']
    ? Some & { type: Type }
    : never
  : never
export type FactOf<Type extends Fact['type']> = OfType<Fact, Type>

/** A fact with its place in the journal. */
export interface Recorded<Of = Fact> {
  number: number
  happenedAt: Instant
  recordedAt: Instant
  by: Person
  fact: Of
  /** One command recorded it with the entry before. */
  sameCommand?: boolean
}
