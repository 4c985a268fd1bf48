import { useEffect, useRef, useState } from 'react'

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
  const settling = useRef<ReturnType<typeof setTimeout>>(undefined)
  const steady = inOrderOf(held, items)
  useEffect(() => {
    if (!inUse && held.length > 0) settling.current = setTimeout(() => setHeld([]), SETTLES_AFTER_MS)
    return () => clearTimeout(settling.current)
  }, [held, inUse])

  // A touch that changes nothing draws nothing, since the tap that it begins would wait for that.
  function touch(): void {
    const order = steady.map(({ id }) => id)
    if (order.join() !== held.join()) return setHeld(order)
    clearTimeout(settling.current)
    if (!inUse) settling.current = setTimeout(() => setHeld([]), SETTLES_AFTER_MS)
  }
  return { steady, touch }
}
