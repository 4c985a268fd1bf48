import { createContext, use, type Context } from 'react'
import type { Desk } from '../../desk/desk'
import type { StationKind } from '../../journal/dexie/database'
import type { Position } from '../../kernel/position'
import type { Staff } from '../../station/setup'
import type { Instant } from '../../station/time'

/** The open station, as every screen sees it. */
export interface Station {
  kind: StationKind
  practice: boolean
  /** A backup under inspection that failed its check. */
  notWhole: boolean
  /** For books that the division's office has opened: when the station last added to that copy. */
  copiedAt: Instant | null
  desk: Desk
  /** Signs the codes that leave this device. */
  secretKey: string
  position: Position
  /** Null while the tablet is locked. */
  signedIn: Staff | null
  /** Whether the SM on duty is signed in. */
  onDuty: boolean
  /** Why nothing can be entered in these books, if nothing can. */
  readOnly: 'inspection' | 'retired' | 'newer' | null
  readyOffline: boolean
  /** Goes back to the first screen. */
  leave: () => void
  resetPractice: () => void
}

export const StationContext: Context<Station | null> = createContext<Station | null>(null)

export function useStation(): Station {
  const station = use(StationContext)
  if (!station) throw new Error('No station is open')
  return station
}
