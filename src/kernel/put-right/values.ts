import type { Entered } from '../effects'
import type { Stored } from '../position'
import type { Fact } from '../registry'
import type { AnySlip, Change, Place } from './slips'
import { VALUE_NAMES, type Value, type ValueName } from './step'

// Reading and replacing the values that a fact's `Slip` lists.

const isRecord = (value: unknown): value is Stored => typeof value === 'object' && value !== null

function valueAt(fact: Fact, path: string[]): Value | undefined {
  const found = path.reduce<unknown>((inner, key) => (isRecord(inner) ? inner[key] : null), fact)
  return typeof found === 'string' || typeof found === 'number' ? found : undefined
}

function withValueAt(whole: unknown, [key, ...rest]: string[], value: Value): unknown {
  if (key === undefined) return value
  return isRecord(whole) ? { ...whole, [key]: withValueAt(whole[key], rest, value) } : whole
}

function placeOf({ values }: AnySlip, name: ValueName): Place<Fact> | undefined {
  const place = name === 'time' ? undefined : values[name]
  if (typeof place !== 'string') return place
  const path = place.split('.')
  return {
    get: ({ fact }) => valueAt(fact, path),
    // The compiler has checked the path, and the fact's schema has checked the value.
    set: ({ fact }, value) => withValueAt(fact, path, value) as Fact,
  }
}

export type Values = Partial<Record<ValueName, Value>>

/** What can be corrected in an entry, as it now stands. */
export function valuesOf(slip: AnySlip, entered: Entered): Values {
  const own = VALUE_NAMES.map((name) => [name, placeOf(slip, name)?.get(entered)] as const)
  return { time: entered.happenedAt, ...Object.fromEntries(own.filter(([, value]) => value !== undefined)) }
}

export function withValue(slip: AnySlip, entered: Entered, { name, value }: Change): Entered {
  if (name === 'time') return { ...entered, happenedAt: Number(value) }
  return { ...entered, fact: placeOf(slip, name)?.set(entered, value) ?? entered.fact }
}
