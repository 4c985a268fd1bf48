import { useEffect, useState } from 'react'

const LONGEST_WAIT_MS = 100

const whenIdle = (work: () => unknown): unknown =>
  'requestIdleCallback' in globalThis
    ? requestIdleCallback(work, { timeout: LONGEST_WAIT_MS })
    : setTimeout(work)

/** For whatever the answer to a tap need not wait for. A hidden page paints nothing. */
export function afterPaint(work: () => unknown): void {
  if (document.hidden) setTimeout(work)
  else requestAnimationFrame(() => whenIdle(work))
}

/** False until the screen has first been painted. For what is out of sight then. */
export function usePainted(): boolean {
  const [painted, setPainted] = useState(false)
  useEffect(() => afterPaint(() => setPainted(true)), [])
  return painted
}
