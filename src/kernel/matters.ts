import { phrase } from '../messages/phrase'
import { packIdIn, packIn, whyOff, type PackChoice } from '../rulebook/packs'
import {
  blockSectionName,
  blockSectionOf,
  headingsOn,
  isRunningLine,
  type RunningLine,
} from '../station/block-section'
import { put, type Setup } from '../station/setup'
import type { Machine } from './machine'
import type { Position } from './position'
import { refuse, type Refusal } from './refusal'

// For procedures that keep a list of open matters, each known by the entry that opened it.

export const notOpen = (): Refusal => refuse(phrase('refusal.notOpen'), [])

/** Moves one matter's machine by an entry, and drops the matter once it is closed. */
export function advance<Open extends { id: number; phase: string }, Heard extends { type: string }>(
  machine: Pick<Machine<Open['phase'], Open, Heard, never>, 'after'>,
  matters: readonly Open[],
  amended: Open,
  fact: NoInfer<Heard>,
): Open[] {
  return put(matters, { ...amended, phase: machine.after(amended.phase, amended, fact) }).filter(
    ({ phase }) => phase !== 'closed',
  )
}

export function checkRunningLine({ setup }: Position, on: RunningLine): Refusal | null {
  return isRunningLine(setup, on) ? null : refuse(phrase('refusal.noSuchLine'), [])
}

export function checkSwitchedOn({ setup }: Position, choice: PackChoice): Refusal | null {
  const reason = whyOff(setup, choice)
  return reason && refuse(reason, [])
}

/** Another line may be added beside it, or renamed, while it is busy. */
function shapeOf(setup: Setup, on: RunningLine): string | null {
  if (!isRunningLine(setup, on)) return null
  const { system, neighbourKm, stationKm } = blockSectionOf(setup, on.blockSectionId)
  return [headingsOn(setup, on), system, neighbourKm > stationKm].join()
}

export const blockSectionBusy = (setup: Setup, id: string): Refusal =>
  refuse(phrase('refusal.blockSectionBusy', { section: blockSectionName(setup, id) }), ['Precaution.15'])

export function checkLinesUnchanged(
  before: Setup,
  after: Setup,
  busy: readonly RunningLine[],
): Refusal | null {
  const changed = busy.find((on) => shapeOf(before, on) !== shapeOf(after, on))
  return changed ? blockSectionBusy(before, changed.blockSectionId) : null
}

/** For a procedure with a matter open. A pack that the app lacks can be exchanged, or the matter could never be closed. */
export function checkPackUnchanged(before: Setup, after: Setup, choice: PackChoice): Refusal | null {
  const replaced = !packIn(before, choice) && packIn(after, choice)
  return replaced || packIdIn(before, choice) === packIdIn(after, choice)
    ? null
    : refuse(phrase('refusal.packBusy', { procedure: choice.title }), ['Precaution.15'])
}
