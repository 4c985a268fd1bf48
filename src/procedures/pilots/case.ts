import type { Refusal } from '../../kernel/refusal'
import type { Case, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import type { Pilot } from './pilot'

export interface PilotCase<Command> extends Case<Command> {
  pilot: Pilot
}

export interface ForPilot {
  pilotId: number
}

export const timeInOrder = (subject: PilotCase<Timed>): Refusal | null =>
  checkNotBefore(Math.max(subject.pilot.since, subject.pilot.stoppedAt ?? 0), subject)
