import { linesFor, type BookLines } from '../books/lines'
import { clockAfter } from '../clock'
import { slipOf, type Directory } from '../directory'
import type { Entered } from '../effects'
import { evolve } from '../evolve'
import type { Position } from '../position'
import type { Fact, FactOf, Past, Recorded } from '../registry'
import type { Change } from './slips'
import type { ValueName } from './step'
import { valuesOf, withValue, type Values } from './values'

// The journal, with its strikes and corrections applied, is the effective entries. This evolves a run of them.

export interface Strike {
  /** All that one command recorded. */
  entries: number[]
  /** Later permissions, with their cancellations. They stay in the books, but no longer move their matter. */
  passedOver: number[]
}

export type Amendment = Strike | Change

export const isPuttingRight = (fact: Fact): fact is FactOf<'entriesStruck' | 'valueCorrected'> =>
  fact.type === 'entriesStruck' || fact.type === 'valueCorrected'

/** An effective entry, with the position before it. */
export interface Replayed {
  entered: Entered
  lines: BookLines
}

export interface Replay {
  /** Without what is struck or passed over, or speaks of a matter that is no longer there. */
  steps: Map<number, Replayed>
  end: Position
}

/** Format 1 corrected a cell of the register. Where that cell is a value of the entry, it reads as any correction. */
function changeIn({ entry, cell, was, value }: FactOf<'entryCorrected'>, values: Values): Change | null {
  const names: ValueName[] = cell === 'leftAt' || cell === 'arrivedAt' ? ['time', 'leftAt'] : [cell]
  const name = names.find((one) => values[one] === was)
  return name ? { entry, name, was, value } : null
}

export function replay(directory: Directory, past: Past, amendment?: Amendment): Replay {
  const { everyone } = directory
  const amendments = past.earlier.flatMap(({ fact }): Amendment[] => (isPuttingRight(fact) ? [fact] : []))
  if (amendment) amendments.push(amendment)
  const left = new Set(
    amendments.flatMap((one) => ('entries' in one ? [...one.entries, ...one.passedOver] : [])),
  )
  const changed: { matters: string[]; change: Change }[] = []

  function effective(original: Entered): Entered {
    const slip = slipOf(directory, original.fact)
    if (!slip) return original
    const { matters } = slip.about(original)
    let entered = original
    for (const { matters: theirs, change } of changed)
      if (slip.follows && theirs.some((matter) => matters.includes(matter)))
        entered = { ...entered, fact: slip.follows(entered.fact, change) }
    const correct = (change: Change): void => {
      entered = withValue(slip, entered, change)
      changed.push({ matters, change })
    }
    for (const { number, fact } of past.earlier) {
      const change =
        fact.type === 'entryCorrected' &&
        fact.entry === entered.number &&
        changeIn(fact, valuesOf(slip, entered))
      if (!change) continue
      correct(change)
      left.add(number)
    }
    for (const one of amendments)
      if ('name' in one && [one.entry, ...(one.along ?? [])].includes(entered.number)) correct(one)
    return entered
  }

  const steps = new Map<number, Replayed>()
  function after(position: Position, entry: Recorded): Position | null {
    if (left.has(entry.number)) return null
    if (isPuttingRight(entry.fact)) return evolve(directory, position, entry)
    try {
      const entered = effective({ ...entry, position, everyone })
      const next = evolve(directory, position, entered)
      steps.set(entry.number, { entered, lines: linesFor(directory, entered, next) })
      return next
    } catch {
      // Its matter was struck, or lost to damage. The rest can still be read.
      return null
    }
  }

  const end = past.entries.reduce(
    (position, entry) =>
      after(position, entry) ?? { ...position, entries: entry.number, clock: clockAfter(position, entry) },
    past.start,
  )
  return { steps, end }
}
