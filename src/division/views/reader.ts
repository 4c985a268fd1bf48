import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Store } from '../store/tables'
import { advanceView, stationsBehind, tryStuckAgain } from './advance'

const LOOK_EVERY_MS = 1000
/** While batches come this close together, the reading rests `RESTS` times as long as it works. */
const BUSY_MS = 250
const RESTS = 9
const RETRY_AFTER_MS = 60_000

/** Keeps the office's views up with the journals, behind the receipts. Each station has a step in its turn. */
export class Reader {
  private readonly stopping = new AbortController()
  private readonly failedAt = new Map<string, number>()
  private running: Promise<void> = Promise.resolve()
  private busyUntil = 0

  constructor(
    private readonly store: Store,
    private readonly onFailure: (error: unknown, station?: string) => void,
  ) {}

  start(): void {
    this.running = this.run()
  }

  async stop(): Promise<void> {
    this.stopping.abort()
    await this.running
  }

  readonly giveWay = (): void => void (this.busyUntil = performance.now() + BUSY_MS)

  private async run(): Promise<void> {
    await tryStuckAgain(this.store).catch(this.onFailure)
    while (!this.stopping.signal.aborted)
      if (!(await this.round().catch(this.onFailure))) await this.rest(LOOK_EVERY_MS)
  }

  /** Resolves to whether there is more to do. */
  private async round(): Promise<boolean> {
    let more = false
    for (const station of await stationsBehind(this.store)) {
      const began = performance.now()
      if (this.stopping.signal.aborted) break
      if (began < (this.failedAt.get(station) ?? -Infinity) + RETRY_AFTER_MS) continue
      try {
        more = (await advanceView(this.store, station)) || more
      } catch (error) {
        this.failedAt.set(station, began)
        this.onFailure(error, station)
      }
      // SQLite answers at once, so without this no request would be heard.
      await setImmediate()
      if (began < this.busyUntil)
        await this.rest(Math.min((performance.now() - began) * RESTS, LOOK_EVERY_MS))
    }
    return more
  }

  private async rest(ms: number): Promise<void> {
    await setTimeout(ms, undefined, { signal: this.stopping.signal }).catch(() => undefined)
  }
}
