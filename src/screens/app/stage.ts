import type { StationKind } from '../../journal/database'
import { causeOf, Refused } from '../../journal/refused'
import { phrase, type Phrase } from '../../messages/phrase'
import { navigate } from '../../ui/trail'
import { useWatched, Watched } from '../../ui/watched'
import { forget, lastOpened, open, type Opened } from './open'

/** `opening` is how far a rebuild of the books has got, if one is needed. */
export type Stage = { opening: number | null } | 'choosing' | Opened | { trouble: Phrase }

const stage = new Watched<Stage>('choosing')

async function begin(kind: StationKind, chosen: boolean, after?: Promise<void>): Promise<void> {
  stage.set({ opening: null })
  try {
    await after
    stage.set(await open(kind, chosen, { progress: (opening) => stage.set({ opening }) }))
  } catch (error) {
    stage.set({
      trouble: error instanceof Refused ? error.reason : phrase('app.cannotOpen', { cause: causeOf(error) }),
    })
  }
}

/** Before anything is drawn, so that the books are read meanwhile. */
export function reopenLast(): void {
  const kind = lastOpened.read()
  if (kind) void begin(kind, false)
}

export function choose(kind: StationKind, after?: Promise<void>): void {
  navigate('/')
  void begin(kind, true, after)
}

export function leave(): void {
  const left = stage.get()
  if (typeof left === 'object' && 'session' in left) {
    left.session.set(null)
    // A borrowed device keeps no copy of the station's books.
    if (left.kind === 'inspection') void forget(left.kind)
  }
  lastOpened.write(null)
  navigate('/')
  stage.set('choosing')
}

export const useStage = (): Stage => useWatched(stage)
