import * as z from 'zod/mini'
import { kept } from '../../ui/kept'
import { useWatched, Watched } from '../../ui/watched'

const begun = z.object({ id: z.string(), after: z.int() })
export type Begun = z.infer<typeof begun>

/** Its key goes with the practice station's drafts when that is reset. */
const store = kept('localStorage', 'practice:exercise', begun)
const changes = new Watched(0)

export function setExercise(exercise: Begun | null): void {
  store.write(exercise)
  changes.set(changes.get() + 1)
}

/** The exercise in hand, and the entry after which it began. */
export function useExercise(): Begun | null {
  useWatched(changes)
  return store.read()
}
