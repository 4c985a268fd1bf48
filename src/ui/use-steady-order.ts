import { useEffect, useState } from 'react'

const SETTLES_AFTER_MS = 8000

/** Those that were in the list stay where they were, and any new one comes last. */
function inOrderOf<Item extends { id: number }>(shown: readonly number[], items: readonly Item[]): Item[] {
  const placeOf = ({ id }: Item): number => (shown.includes(id) ? shown.indexOf(id) : shown.length)
  return items.toSorted((one, other) => placeOf(one) - placeOf(other))
}

/** A list that never reorders under a finger: from a `touch` it keeps its order, until it has been left alone a while. */
export function useSteadyOrder<Item extends { id: number }>(
  items: readonly Item[],
  inUse: boolean,
): { steady: Item[]; touch: () => void } {
  const [held, setHeld] = useState<number[]>([])
  const steady = inOrderOf(held, items)
  useEffect(() => {
    if (inUse || held.length === 0) return undefined
    const settling = setTimeout(() => setHeld([]), SETTLES_AFTER_MS)
    return () => clearTimeout(settling)
  }, [held, inUse])
  return { steady, touch: () => setHeld(steady.map(({ id }) => id)) }
}
