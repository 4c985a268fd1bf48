import { Database } from '../journal/dexie/database'
import type { Command } from '../kernel/registry'
import type { Instant } from '../station/time'

/** Who is at the tablet. */
export interface Session {
  readonly staffId: string | null
  set(staffId: string | null): void
}

export interface Submission {
  /** The same for every try of one filled form, so that a double tap records once. */
  id: string
  command: Command
  /** Someone signing this command with their PIN. */
  proof?: { staffId: string; pin: string } | null
  /** For a command that brings someone onto the staff list, or replaces their PIN. */
  newPin?: string
}

/** What recording needs of the desk. */
export interface DeskParts {
  readonly database: Database
  readonly session: Session
  readonly clock: () => Instant
  readonly pinIterations: number
}
