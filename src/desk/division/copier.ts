import { MINUTE_MS } from '../../station/time'
import { BATCH_BYTES, type Step } from './copy'
import { Setback } from './setback'

export const HEARTBEAT_MS: number = 4 * MINUTE_MS
const FIRST_RETRY_MS = 4000
const LEAST_BYTES = 30_000
const GROWTH = 1.25

/** Decides when to copy: when nudged, again while there is more, ever later after a setback, and now and then anyway. */
export class Copier {
  private state: 'resting' | 'copying' | 'told to wait' | 'stopped' = 'resting'
  private nudged = false
  private setbacks = 0
  /** Less after each setback, so that a slow line still gets a batch through. */
  private bytes = BATCH_BYTES
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly copy: (bytes: number) => Promise<Step>,
    private readonly random: () => number = Math.random,
  ) {}

  /** There is a new entry, or the network may be back. Only the server's own word to wait outlasts it. */
  nudge(): void {
    this.nudged = true
    // A network that has just come back often fails the first try, so the waits start short again.
    this.setbacks = 0
    if (this.state === 'resting') void this.run()
  }

  stop(): void {
    this.state = 'stopped'
    clearTimeout(this.timer)
  }

  private async run(): Promise<void> {
    clearTimeout(this.timer)
    this.state = 'copying'
    this.nudged = false
    this.follow(await this.copy(this.bytes))
  }

  private follow(step: Step): void {
    if (this.state === 'stopped') return
    const setback = step instanceof Setback ? step : null
    this.setbacks = setback ? this.setbacks + 1 : 0
    this.bytes = setback ? Math.max(this.bytes / 2, LEAST_BYTES) : Math.min(this.bytes * GROWTH, BATCH_BYTES)
    const waitMs = setback?.waitMs ?? 0
    this.state = waitMs > 0 ? 'told to wait' : 'resting'

    const longest = setback?.passing ? FIRST_RETRY_MS * 2 ** (this.setbacks - 1) : HEARTBEAT_MS
    // At random, so that a division's tablets do not all come back in the same second.
    const rest = Math.min(longest, HEARTBEAT_MS) * (0.5 + this.random() / 2)
    const atOnce = waitMs === 0 && (step === 'more' || this.nudged)
    this.timer = setTimeout(() => void this.run(), atOnce ? 0 : waitMs + rest)
  }
}
