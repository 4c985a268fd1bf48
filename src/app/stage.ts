import * as z from 'zod/mini'
import type { OfficeCopy } from '../desk/division/office-copy'
import type { StationKind } from '../journal/dexie/database'
import { causeOf, Refused } from '../journal/format/refused'
import { phrase, type Phrase } from '../messages/phrase'
import { kept } from '../ui/kept'
import { navigate } from '../ui/trail'
import { useWatched, Watched } from '../ui/watched'
import { forget, lastOpened, noteOpened, open, type Occasion, type Opened } from './open'

/** `opening` is how far a rebuild of the books has got, if one is needed. `fetching` is a copy for the office. */
export type Stage =
  | { opening: number | null }
  | 'choosing'
  | { fetching: OfficeCopy; displaced?: true }
  | Opened
  | { trouble: Phrase }

const stage = new Watched<Stage>('choosing')

export const FROM_DIVISION = '/from-division/'

/** The copy that this tab is reading for the office. */
const reading = kept('sessionStorage', 'office-copy', z.object({ code: z.string(), branch: z.string() }))

async function begin(kind: StationKind, occasion: Occasion, after?: Promise<void>): Promise<void> {
  stage.set({ opening: null })
  try {
    await after
    stage.set(await open(kind, occasion, { progress: (opening) => stage.set({ opening }) }))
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
  if (location.hash.startsWith(`#${FROM_DIVISION}`)) return
  // A reload asks the server again, which checks the sign-in. The app's bare address leads to this browser's own books.
  const fetching = location.hash ? reading.read() : null
  if (fetching) return stage.set({ fetching })
  reading.write(null)
  const kind = lastOpened()
  if (kind)
    await Promise.race([begin(kind, 'start'), new Promise((waited) => setTimeout(waited, UNANNOUNCED_MS))])
}

export function choose(kind: StationKind, after?: Promise<void>): void {
  reading.write(null)
  navigate('/')
  void begin(kind, 'chosen', after)
}

/** Once it has been fetched. */
export function openOfficeCopy(copy: OfficeCopy, path?: string): void {
  reading.write(copy)
  void begin('inspection', 'office')
  if (path) navigate(path, { replace: true })
}

export function displaceOfficeCopy(): void {
  const fetching = reading.read()
  stage.set(fetching ? { fetching, displaced: true } : 'choosing')
}

export function leave(): void {
  const left = stage.get()
  if (typeof left === 'object' && 'session' in left) {
    left.session.set(null)
    // A borrowed device keeps no copy of the station's books.
    if (left.kind === 'inspection') void forget(left.kind)
  }
  if (!reading.read()) noteOpened(null)
  reading.write(null)
  navigate('/')
  stage.set('choosing')
}

export const useStage = (): Stage => useWatched(stage)
