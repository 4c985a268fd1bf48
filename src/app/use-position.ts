import { useLiveQuery } from 'dexie-react-hooks'
import { useEffect, useState } from 'react'
import { useLocation } from 'wouter'
import type { Desk } from '../desk/desk'
import { readPosition } from '../journal/dexie/head'
import type { Position } from '../kernel/position'

/** The stored position. After a command it comes from the desk, so no screen waits for it to be read back. */
export function usePosition(desk: Desk, atStart: Position): Position {
  const read = useLiveQuery(() => readPosition(desk.database), [desk], atStart)
  // Not an external store, which would draw a finished form once more before it is left.
  const [, drawAgain] = useState<Position>()
  useEffect(() => desk.onRecorded(drawAgain), [desk])
  // A move to another screen comes sooner still, and that screen must not first be drawn with the old position.
  useLocation()
  return desk.position && desk.position.entries > read.entries ? desk.position : read
}
