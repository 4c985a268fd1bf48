import { useSyncExternalStore } from 'react'
import * as z from 'zod/mini'
import { kept } from '../../ui/kept'

const begun = z.object({ id: z.string(), after: z.int() })
export type Begun = z.infer<typeof begun>

/** Its key goes with the practice station's drafts when that is reset. */
const store = kept('localStorage', 'practice:exercise', begun)
const listeners = new Set<() => void>()

export function setExercise(exercise: Begun | null): void {
  store.write(exercise)
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

/** The exercise in hand, and the entry after which it began. */
export function useExercise(): Begun | null {
  useSyncExternalStore(subscribe, () => JSON.stringify(store.read()))
  return store.read()
}
