import type { StationKind } from '../journal/dexie/database'
import { causeOf, Refused } from '../journal/format/refused'
import { phrase, type Phrase } from '../messages/phrase'
import { navigate } from '../ui/trail'
import { useWatched, Watched } from '../ui/watched'
import { forget, lastOpened, noteOpened, open, type Opened } from './open'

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

/** The books nearly always open within this, and drawing "Opening" first would only hold up the board. */
const UNANNOUNCED_MS = 400

/** Resolves when there is something worth drawing. */
export async function reopenLast(): Promise<void> {
  const kind = lastOpened()
  if (kind)
    await Promise.race([begin(kind, false), new Promise((waited) => setTimeout(waited, UNANNOUNCED_MS))])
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
  noteOpened(null)
  navigate('/')
  stage.set('choosing')
}

export const useStage = (): Stage => useWatched(stage)
