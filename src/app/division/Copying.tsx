import { useEffect, useRef, type ReactNode } from 'react'
import type { Copier } from '../../desk/division/copier'
import { afterPaint } from '../../ui/after-paint'
import { afterTheBoard } from '../../ui/later'
import { useStation } from '../shared/station'
import { useMembership } from './use-membership'

/** Draws nothing. It copies the books for as long as the station is open, locked or not, and even once it is retired. */
export function Copying(): ReactNode {
  const { desk, position } = useStation()
  const joining = useMembership()?.joining
  const copier = useRef<Copier>(null)

  useEffect(() => {
    if (!joining) return
    const running = new AbortController()
    afterTheBoard(async () => {
      const { startCopying } = await import('./start-copying')
      copier.current = startCopying(desk, running.signal) ?? copier.current
    })
    return () => running.abort()
  }, [desk, joining])

  // Signing takes a moment, which must never come between a tap and its answer.
  useEffect(() => afterPaint(() => copier.current?.nudge()), [position.entries])
  return null
}
