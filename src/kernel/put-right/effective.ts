import { slipOf, type Directory } from '../directory'
import type { Entered } from '../effects'
import type { Fact, FactOf, Recorded } from '../registry'
import type { Change } from './slips'
import type { ValueName } from './step'
import { valuesOf, withValue, type Values } from './values'

// The journal, with its strikes and corrections applied, is the effective entries.

export interface Strike {
  /** All that one command recorded. */
  entries: number[]
  /** Later permissions, with their cancellations. They stay in the books, but no longer move their matter. */
  passedOver: number[]
}

export type Amendment = Strike | Change

export const isPuttingRight = (fact: Fact): fact is FactOf<'entriesStruck' | 'valueCorrected'> =>
  fact.type === 'entriesStruck' || fact.type === 'valueCorrected'

/** Format 1 corrected a cell of the register. Where that cell is a value of the entry, it reads as any correction. */
function changeIn({ entry, cell, was, value }: FactOf<'entryCorrected'>, values: Values): Change | null {
  const names: ValueName[] = cell === 'leftAt' || cell === 'arrivedAt' ? ['time', 'leftAt'] : [cell]
  const name = names.find((one) => values[one] === was)
  return name ? { entry, name, was, value } : null
}

/** Takes entries in the journal's order, each with the position before it. Null is one that no longer counts. */
export function effectiveBy(
  directory: Directory,
  earlier: readonly Recorded[],
  amendment?: Amendment,
): (entered: Entered) => Entered | null {
  const amendments = earlier.flatMap(({ fact }): Amendment[] => (isPuttingRight(fact) ? [fact] : []))
  if (amendment) amendments.push(amendment)
  const left = new Set(
    amendments.flatMap((one) => ('entries' in one ? [...one.entries, ...one.passedOver] : [])),
  )
  const changed: { matters: string[]; change: Change }[] = []

  return (original) => {
    const slip = slipOf(directory, original.fact)
    if (left.has(original.number)) return null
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
    for (const { number, fact } of earlier) {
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
}
