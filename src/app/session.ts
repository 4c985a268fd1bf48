import * as z from 'zod/mini'
import type { Session } from '../desk/submission'
import type { StationKind } from '../journal/dexie/database'
import { MINUTE_MS } from '../station/time'
import { kept, type Kept } from '../ui/kept'
import { preferencesOf } from './shared/preferences'

const CHECK_EVERY_MS = 5000

const signedIn = z.object({ staffId: z.string(), activeAt: z.number() })
type SignedIn = z.infer<typeof signedIn>

/** Lasts through a reload, and ends when the app is closed, locked or left untouched. */
export class TabSession implements Session {
  private readonly store: Kept<SignedIn>
  private readonly listeners = new Set<() => void>()
  private present: SignedIn | null

  constructor(private readonly kind: StationKind) {
    this.store = kept('sessionStorage', `${kind}:session`, signedIn)
    this.present = this.store.read()
  }

  get staffId(): string | null {
    const isAwake = this.isRecent() || this.idleMs() < Number(preferencesOf(this.kind).lockAfter) * MINUTE_MS
    return isAwake ? (this.present?.staffId ?? null) : null
  }

  readonly read = (): string | null => this.staffId

  set(staffId: string | null): void {
    this.present = staffId === null ? null : { staffId, activeAt: Date.now() }
    this.store.write(this.present)
    for (const listener of this.listeners) listener()
  }

  private idleMs(): number {
    return this.present ? Math.abs(Date.now() - this.present.activeAt) : Infinity
  }

  /** The lock is no finer than its checks, so most taps and keystrokes need not touch storage. */
  private isRecent(): boolean {
    return this.idleMs() < CHECK_EVERY_MS
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    const timer = setInterval(listener, CHECK_EVERY_MS)
    const listening = new AbortController()
    for (const type of ['pointerdown', 'keydown'])
      window.addEventListener(type, () => this.isRecent() || this.set(this.staffId), {
        signal: listening.signal,
      })
    this.listeners.add(listener)
    return () => {
      clearInterval(timer)
      listening.abort()
      this.listeners.delete(listener)
    }
  }
}
