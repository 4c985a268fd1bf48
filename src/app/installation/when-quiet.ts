const QUIET_MS = 500
/** A long copy to the division's server may leave no gap. */
const LONGEST_WAIT_MS = 5000

/** Waits for a gap in the page's own requests. */
export function whenQuiet(work: () => void): void {
  const deadline = performance.now() + LONGEST_WAIT_MS
  let timer = setTimeout(begin, QUIET_MS)
  const requests = new PerformanceObserver(() => {
    clearTimeout(timer)
    timer = setTimeout(begin, Math.min(QUIET_MS, deadline - performance.now()))
  })
  requests.observe({ type: 'resource' })

  function begin(): void {
    requests.disconnect()
    work()
  }
}
