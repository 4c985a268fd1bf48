import * as z from 'zod/mini'
import { Desk } from '../desk/desk'
import {
  Database,
  DATABASE_NAMES,
  deleteBooks,
  isPractice,
  STATION_KINDS,
  type StationKind,
} from '../journal/dexie/database'
import { readPosition } from '../journal/dexie/head'
import { signingKey } from '../journal/dexie/keys'
import { openBooks } from '../journal/dexie/open-books'
import type { Job } from '../journal/format/job'
import { Refused } from '../journal/format/refused'
import { type Position } from '../kernel/position'
import { positionFormatOf } from '../kernel/position-format'
import type { Place } from '../languages/listing'
import { phrase } from '../messages/phrase'
import { SCREENS } from '../procedures/screens'
import type { Instant } from '../station/time'
import { forgetAll, kept, type Kept } from '../ui/kept'
import { TabSession } from './session'

export interface Opened {
  kind: StationKind
  practice: boolean
  notWhole: boolean
  copiedAt: Instant | null
  desk: Desk
  session: TabSession
  secretKey: string
  /** Written by a later version of the app. */
  newer: boolean
  /** So that the board need not read it again before it shows. */
  atStart: Position
}

const opened = kept('localStorage', 'open', z.enum(STATION_KINDS))
const inspecting = kept('sessionStorage', 'inspecting', z.boolean())

export const OFFICE = './office/'

/** Set while the inspection holds a copy from the division's office, and new with each. `forget` clears it. */
export const officeCopyId: Kept<string> = kept('localStorage', 'inspection:office-copy', z.string())

export const placeOf = (kind: StationKind): Place =>
  kind === 'device' || kind === 'practice-device' ? 'device' : 'station'

/** Where the app will open. */
export function placeAtStart(): Place | null {
  const kind = opened.read()
  return kind && placeOf(kind)
}

/** The station to open at the next start. */
export function noteOpened(kind: StationKind | null): void {
  opened.write(kind)
  inspecting.write(kind === 'inspection')
}

/** An inspected backup lasts through a reload. Once the app has been closed, a borrowed device keeps no copy of it. */
export function lastOpened(): StationKind | null {
  const kind = opened.read()
  if (officeCopyId.read()) inspecting.write(false)
  else if (kind !== 'inspection' || inspecting.read()) return kind
  void forget('inspection').then(
    () => opened.read() === 'inspection' && !inspecting.read() && opened.write(null),
  )
  return kind === 'inspection' ? null : kind
}

/**
 * Books that are `chosen` on the first screen open with the practice station's SM signed in. A copy for the `office` is not
 * noted, so the next start opens what it would have opened anyway.
 */
export type Occasion = 'start' | 'chosen' | 'office'

export async function open(kind: StationKind, occasion: Occasion, job: Job): Promise<Opened> {
  const database = new Database(DATABASE_NAMES[kind], positionFormatOf(SCREENS))
  const session = new TabSession(kind)
  const [found, secretKey] = await Promise.all([openBooks(database, Date.now(), job), signingKey(database)])
  const { newer } = found
  let { position } = found
  if (!position) throw new Refused(phrase('app.newer.unreadable'))
  if (!newer && kind === 'practice' && (occasion === 'chosen' || position.entries === 0)) {
    const { workPracticeMorning } = await import('../practice/morning')
    await workPracticeMorning(database, Date.now())
    position = await readPosition(database)
    session.set(position.duty.sm?.id ?? null)
  }
  const inspected =
    kind === 'inspection' &&
    (await (await import('../journal/dexie/backup/inspection')).readInspected(database))
  if (occasion !== 'office') noteOpened(kind)
  return {
    kind,
    practice: inspected ? inspected.header.practice : isPractice(kind),
    notWhole: Boolean(inspected && inspected.findings.length),
    copiedAt: occasion === 'office' && inspected ? inspected.header.madeAt : null,
    session,
    newer,
    secretKey,
    atStart: position,
    desk: new Desk(database, session),
  }
}

/** Throws away practice books, or a backup that was opened to be read. */
export async function forget(kind: StationKind): Promise<void> {
  if (kind === 'real' || kind === 'device') return
  await deleteBooks(kind)
  forgetAll(`${kind}:`)
}
