import { useSyncExternalStore } from 'react'
import { wholeMinute, type Instant } from '../station/time'

const listeners = new Set<() => void>()
let timer: ReturnType<typeof setInterval> | undefined

/** One timer serves every component, so that they turn the minute together. */
function everySecond(notify: () => void): () => void {
  timer ??= setInterval(() => listeners.forEach((listener) => listener()), 1000)
  listeners.add(notify)
  return () => void listeners.delete(notify)
}

const thisMinute = (): Instant => wholeMinute(Date.now())

/** The time as the books would write it. It changes once a minute. */
export const useNow = (): Instant => useSyncExternalStore(everySecond, thisMinute)
