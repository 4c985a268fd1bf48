import * as z from 'zod/mini'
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
import type { Job } from '../../journal/job'
import { signingKey } from '../../journal/keys'
import { openBooks } from '../../journal/open-books'
import { Refused } from '../../journal/refused'
import { phrase } from '../../messages/phrase'
import { forgetAll, kept, type Kept } from '../../ui/kept'
import { TabSession } from './session'

export interface Opened {
  kind: StationKind
  practice: boolean
  desk: Desk
  session: TabSession
  secretKey: string
  /** Written by a later version of the app. */
  newer: boolean
}

/** The station to open at the next start. */
export const lastOpened: Kept<StationKind> = kept('localStorage', 'open', z.enum(STATION_KINDS))

/** `chosen` means just now, on the first screen: the practice station then opens with its SM signed in. */
export async function open(kind: StationKind, chosen: boolean, job: Job): Promise<Opened> {
  const database = new Database(DATABASE_NAMES[kind])
  const session = new TabSession(kind)
  const newer = (await openBooks(database, Date.now(), job)) === 'newer'
  if (newer)
    await readPosition(database).catch(() => {
      throw new Refused(phrase('app.newer.unreadable'))
    })
  else if (kind === 'practice' && (chosen || (await readPosition(database)).entries === 0)) {
    const { workPracticeMorning } = await import('../../practice/morning')
    await workPracticeMorning(database, Date.now())
    session.set((await readPosition(database)).duty.sm?.id ?? null)
  }
  // Without this a browser may clear the books to make room. The board shows its answer.
  if ((kind === 'real' || kind === 'device') && 'storage' in navigator) void navigator.storage.persist()
  const practice =
    kind === 'inspection'
      ? ((await (await import('../../journal/backup/inspection')).readInspected(database))?.header.practice ??
        false)
      : isPractice(kind)
  lastOpened.write(kind)
  return {
    kind,
    practice,
    session,
    newer,
    secretKey: await signingKey(database),
    desk: new Desk(database, session),
  }
}

/** Throws away practice books, or a backup that was opened to be read. */
export async function forget(kind: StationKind): Promise<void> {
  if (kind === 'real' || kind === 'device') return
  await deleteBooks(kind)
  forgetAll(`${kind}:`)
}
