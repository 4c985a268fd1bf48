import * as z from 'zod/mini'
import type { StationKind } from '../../journal/dexie/database'
import { kept, type Kept } from '../../ui/kept'

/** The longest is a whole duty. */
export const LOCK_AFTER_MINUTES = ['5', '15', '30', '60', '120', '480'] as const
export const ALERT_SOUNDS = ['off', 'on'] as const

const schema = z.object({ lockAfter: z.enum(LOCK_AFTER_MINUTES), sound: z.enum(ALERT_SOUNDS) })
export type Preferences = z.infer<typeof schema>

const USUAL: Preferences = { lockAfter: '15', sound: 'off' }

// Each set of books has its own, or anyone could change the real station's from the practice one.
const storeOf = (kind: StationKind): Kept<Preferences> => kept('localStorage', `${kind}:preferences`, schema)

export const preferencesOf = (kind: StationKind): Preferences => storeOf(kind).read() ?? USUAL

export const prefer = (kind: StationKind, changes: Partial<Preferences>): void =>
  storeOf(kind).write({ ...preferencesOf(kind), ...changes })
