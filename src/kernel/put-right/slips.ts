import type { Phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import type { Entered } from '../effects'
import type { Everyone } from '../everyone'
import type { Position } from '../position'
import type { Refusal } from '../refusal'
import type { Fact, OfType } from '../registry'
import type { Step, Value, ValueName } from './step'

// How each type of fact can be put right. Every answer has to be written, and `null` is the answer "never".

/** The way to a value inside a fact, such as `particulars.engine`. */
type Path<Of> = Of extends readonly unknown[]
  ? never
  : Of extends object
    ? {
        [Key in keyof Of & string]-?: NonNullable<Of[Key]> extends string | number
          ? Key
          : `${Key}.${Path<NonNullable<Of[Key]>>}`
      }[keyof Of & string]
    : never

/** For a value that has no one path, or is not always to be corrected. Null is a blank, and undefined is not offered. */
export interface Place<Of> {
  get: (entered: Entered<Of>) => Value | undefined
  set: (entered: Entered<Of>, value: Value) => Of
}

/** A value of an earlier entry, put right. */
export interface Change {
  entry: number
  name: ValueName
  was: Value
  value: Value
  /** Entries of the same command that had the same time, and keep it. */
  along?: number[]
}

export interface Slip<Of, Paths = Path<Of>> extends Pick<Step, 'is' | 'aside'> {
  about: (entered: Entered<Of>) => Pick<Step, 'matters' | 'name'>
  /** Besides its time, which can always be corrected. A path to a null is not offered. */
  values: Partial<Record<Exclude<ValueName, 'time'>, Paths | Place<Of>>>
  /** The block section that its kilometre must lie in. */
  within?: (entered: Entered<Of>) => string | undefined
  /** For a fact that keeps a copy of a value from an earlier step of its matter. */
  follows?: (fact: Of, change: Change) => Of
}

/** Any one, as the kernel calls it. Listing the paths of every fact would slow the compiler. */
export type AnySlip = Slip<Fact, string>

export type Slips<Of extends { type: string }> = { [Type in Of['type']]: Slip<OfType<Of, Type>> | null }

/** Something true of the railway, which a strike or a correction may change. */
export interface Standing {
  key: string
  text: Phrase
  /** Only someone's word ends it (Precaution 7). */
  toEnd?: { word: Phrase; clauses: ClauseId[] }
  /** What must be done if it comes back. */
  onReturn?: Phrase
}

/** A permission or a paper that was given on the strength of a slip. */
export interface Resting {
  entry: number
  warning: Phrase
}

/** A procedure's part in any strike or correction. `before` and `after` are the present position, without it and with it. */
export interface PuttingRight {
  standing?: (position: Position) => Standing[]
  resting?: (before: Position, after: Position, slip: number, everyone: Everyone) => Resting[]
  /** What must not go back with the rest, such as the numbers of rows. */
  spent?: (before: Position, after: Position) => Partial<Position>
  obstacleToCorrection?: (before: Position, after: Position) => Refusal | null
}

/** The answer for a report that is a matter by itself, such as a note. */
export const byItself = <Of>(name: Phrase, values: Slip<Of>['values']): Slip<Of> => ({
  is: 'report',
  about: ({ number }) => ({ matters: [`entry/${number}`], name }),
  values,
})
