import * as z from 'zod'
import { Desk } from '../../desk/desk'
import {
  Database,
  DATABASE_NAMES,
  deleteBooks,
  isPractice,
  STATION_KINDS,
  type StationKind,
} from '../../journal/database'
import { readPosition } from '../../journal/head'
import { signingKey } from '../../journal/keys'
import { openBooks } from '../../journal/open-books'
import { forgetAll, kept, type Kept } from '../../ui/kept'
import { TabSession } from './session'

export interface Opened {
  kind: StationKind
  desk: Desk
  session: TabSession
  secretKey: string
}

/** The station to open at the next start. */
export const lastOpened: Kept<StationKind> = kept('localStorage', 'open', z.enum(STATION_KINDS))

/** `chosen` means just now, on the first screen: the practice station then opens with its SM signed in. */
export async function open(kind: StationKind, chosen: boolean): Promise<Opened> {
  const database = new Database(DATABASE_NAMES[kind])
  const session = new TabSession(kind)
  await openBooks(database)
  if (kind === 'practice' && (chosen || (await readPosition(database)).entries === 0)) {
    const { workPracticeMorning } = await import('../../practice/morning')
    await workPracticeMorning(database, Date.now())
    session.set((await readPosition(database)).duty.sm?.id ?? null)
  }
  // Without this a browser may clear the books to make room. "More" shows its answer.
  if (!isPractice(kind) && 'storage' in navigator) void navigator.storage.persist()
  lastOpened.write(kind)
  return { kind, session, secretKey: await signingKey(database), desk: new Desk(database, session) }
}

export async function forgetPractice(kind: StationKind): Promise<void> {
  if (!isPractice(kind)) return
  await deleteBooks(kind)
  forgetAll(`${kind}:`)
}
