import type { Database } from '../journal/dexie/database'
import type { Appended } from '../journal/dexie/journal'
import { causeOf, Refused } from '../journal/format/refused'
import type { Position } from '../kernel/position'
import { refuse } from '../kernel/refusal'
import { phrase, type Phrase } from '../messages/phrase'
import type { Instant } from '../station/time'
import { checkPin, PIN_ITERATIONS } from './pins'
import type { Session, Submission } from './submission'

export const loadWriting = (): Promise<typeof import('./record')> => import('./record')

const CONNECTION_LOST = ['DatabaseClosedError', 'InvalidStateError', 'UnknownError']

function whyNotRecorded(error: unknown): Phrase {
  if (error instanceof Refused) return error.reason
  const cause = causeOf(error)
  return cause === 'QuotaExceededError' ? phrase('notRecorded.full') : phrase('notRecorded.other', { cause })
}

/** The one way from a command to a stored entry. It brings the clock, random numbers and who is signed in. */
export class Desk {
  /** After the last command recorded here. Another tab may since have gone further. */
  position: Position | null = null
  private readonly listeners = new Set<(position: Position) => void>()

  constructor(
    readonly database: Database,
    readonly session: Session,
    readonly clock: () => Instant = () => Date.now(),
    readonly pinIterations: number = PIN_ITERATIONS,
  ) {}

  /** Returns why not, or null once signed in. */
  async signIn(staffId: string, pin: string): Promise<Phrase | null> {
    const problem = await this.persistently(() => checkPin(this.database, staffId, pin, this.clock())).catch(
      whyNotRecorded,
    )
    if (!problem) this.session.set(staffId)
    return problem
  }

  /** Never throws: a failure of storage comes back as a refusal, with nothing recorded. */
  async submit(submission: Submission): Promise<Appended> {
    try {
      // Loaded apart, so that the board shows without waiting for the code that writes.
      const { record } = await loadWriting()
      const start = performance.now()
      const { position, ...appended } = await this.persistently(() => record(this, submission))
      // For the browser's profiler, and the benchmark.
      performance.measure('command', { start })
      if (position) this.moveTo(position)
      return appended
    } catch (error) {
      return { entries: [], refusals: [refuse(whyNotRecorded(error), [])] }
    }
  }

  /** Tells of the position after each command that is stored here. Returns the way to stop. */
  onRecorded(listener: (position: Position) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  private moveTo(position: Position): void {
    this.position = position
    for (const listener of this.listeners) listener(position)
  }

  /** Tries once more on a fresh connection. The command's id keeps a second try from recording twice. */
  private async persistently<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work()
    } catch (error) {
      if (!CONNECTION_LOST.includes(causeOf(error))) throw error
      await this.database.reconnect()
      return work()
    }
  }
}
