import type { AnyStateMachine } from 'xstate'
import { phrase } from '../messages/phrase'
import { isRunningLine, type RunningLine } from '../station/block-section'
import { put, type Procedure } from '../station/setup'
import type { Recorded } from './facts'
import { tell } from './machine'
import type { Position } from './position'
import { refuse, type Decision, type Refusal } from './rule'

// What the main-line procedures share. Each keeps a list of its open matters, known by the entry that opened them.

export const refused = (refusal: Refusal): Decision => ({ facts: [], refusals: [refusal] })

export function checkSwitchedOn({ setup }: Position, procedure: Procedure): Refusal | null {
  return setup.packs[procedure] === null ? refuse(phrase('refusal.switchedOff'), []) : null
}

export function checkRunningLine({ setup }: Position, on: RunningLine): Refusal | null {
  return isRunningLine(setup, on) ? null : refuse(phrase('refusal.noSuchLine'), [])
}

export const notOpen = (): Refusal => refuse(phrase('refusal.notOpen'), [])

/** Moves one matter's machine by an entry, and drops the matter once it is closed. */
export function advance<Matter extends { id: number; phase: string }>(
  machine: AnyStateMachine,
  matters: readonly Matter[],
  amended: Matter,
  entry: Recorded,
): Matter[] {
  const { phase } = tell({ machine, phase: amended.phase, context: amended }, entry)
  return put(matters, { ...amended, phase }).filter((matter) => matter.phase !== 'closed')
}
