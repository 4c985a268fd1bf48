import type { DiaryContent, DiaryLine } from './books/diary-line'
import type { Ink } from './books/register'
import type { RevisedLines } from './books/revised'
import type { Names } from './books/terms'
import type { Everyone } from './everyone'
import type { Position } from './position'
import type { PnsPassed } from './private-numbers'
import type { Fact, OfType, Recorded } from './registry'

// What each type of fact does. Every answer has to be written, and `null` is the answer "nothing".

/** An entry, with the position as it stood before it. */
export interface Entered<Of = Fact> extends Recorded<Of> {
  position: Position
  everyone: Everyone
  /** For the books of a strike or correction: the lines that it names, and what it changes. */
  revised?: { named: DiaryLine[]; rows: string[]; lines: RevisedLines[]; ink: Ink[] }
}

/** What it changes in the position. No rule is consulted: what was once recorded always applies. */
export type Evolve<Of extends { type: string }> = {
  [Type in Of['type']]: ((entered: Entered<OfType<Of, Type>>) => Partial<Position>) | null
}

/** A fact with a field such as `pn`, `pnGiven` or `controllersPn` cannot stay out of the ledger. */
type NoLedger<Of> = Extract<keyof Of, `pn${string}` | `${string}Pn`> extends never ? null : never

export interface InBooks<Of> {
  /** Every entry has a line in the Station Diary. */
  diary: (entered: Entered<Of>) => DiaryContent
  ledger: ((entered: Entered<Of>) => PnsPassed | null) | NoLedger<Of>
  register: ((entered: Entered<Of>) => Ink[]) | null
  /** Besides its author and its PNs, which every line is found by. */
  search: ((entered: Entered<Of>) => Names[]) | null
}

export type Books<Of extends { type: string }> = { [Type in Of['type']]: InBooks<OfType<Of, Type>> }

export type WithoutPns<Of> = Omit<InBooks<Of>, 'ledger'> & { ledger: null }

/** For a fact that writes a line in the diary and nothing else. */
export const diaryOnly = <Of>(
  diary: InBooks<Of>['diary'],
  search: InBooks<Of>['search'] = null,
): WithoutPns<Of> => ({
  diary,
  ledger: null,
  register: null,
  search,
})
