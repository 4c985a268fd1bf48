import type { Desk } from '../../desk/desk'
import { Copier } from '../../desk/division/copier'
import { copyOnce } from '../../desk/division/copy'
import { browserFetch, inTurn } from './network'

/** Copies at once, and then for as long as the signal allows. */
export function startCopying(desk: Desk, signal: AbortSignal): Copier | null {
  if (signal.aborted) return null
  const copier = new Copier((bytes) => inTurn('copying', () => copyOnce(desk, browserFetch, bytes)))
  addEventListener('online', () => copier.nudge(), { signal })
  // A tablet that has slept has missed its timers.
  document.addEventListener('visibilitychange', () => document.hidden || copier.nudge(), { signal })
  signal.addEventListener('abort', () => copier.stop())
  copier.nudge()
  return copier
}
