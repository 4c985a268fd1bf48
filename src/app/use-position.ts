import { useLiveQuery } from 'dexie-react-hooks'
import { useLocation } from 'wouter'
import type { Desk } from '../desk/desk'
import { readPosition } from '../journal/dexie/head'
import type { Position } from '../kernel/position'

/** The stored position. The screen that follows a command gets it from the desk, and is not first drawn with the old one. */
export function usePosition(desk: Desk, atStart: Position): Position {
  const read = useLiveQuery(() => readPosition(desk.database), [desk], atStart)
  // A move to another screen draws this again, and so picks up what the desk has just recorded.
  useLocation()
  return desk.position && desk.position.entries > read.entries ? desk.position : read
}
