import type { Entered } from '../../kernel/effects'
import { nextEntry, type Position } from '../../kernel/position'
import { refuse, type Refusal } from '../../kernel/refusal'
import { obstacleIn, refused, type Case, type Decision } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { isPlace, STATION } from '../../station/lines'
import { arrivalClauses } from './arrive'
import type { PilotCommand } from './commands'
import type { PilotFact } from './facts'
import { pilotMachine } from './machine'
import { newPilot, pilotName, type Pilot } from './pilot'
import { arrivalTakenBackBy } from './take-back'

export const findPilot = ({ pilots }: Position, pilotId: number): Pilot | undefined =>
  pilots.find(({ id }) => id === pilotId)

function pilotOf(position: Position, command: PilotCommand): Pilot | undefined {
  if (command.type === 'sendPilot') return newPilot(nextEntry(position), command, STATION)
  const named = 'pilot' in command ? command.pilot : command.pilotId
  return typeof named === 'number'
    ? findPilot(position, named)
    : newPilot(nextEntry(position), named, named.at)
}

function placesNamed(command: PilotCommand): string[] {
  const { to, place, boundFor } = { to: null, place: null, boundFor: null, ...command }
  return [to, place, boundFor].filter((named) => named !== null)
}

function outOfTurn(pilot: Pilot, command: PilotCommand): Refusal {
  const inDoubt: ClauseId[] | null =
    pilot.doubtAt === null ? null : ['Reading.1', ...arrivalClauses(pilot, pilot.doubtAt)]
  const clauses = inDoubt ?? [command.type === 'cancelAuthority' ? 'Reading.2' : 'Reading.3']
  return refuse(phrase(`turn.${pilot.phase}`, { pilot: pilotName(pilot) }), clauses)
}

/** The pilot that a command is for, or why the command makes no sense here. */
function subjectOf({ position, command }: Case<PilotCommand>): Pilot | Refusal {
  const pilot = pilotOf(position, command)
  if (!pilot) return refuse(phrase('refusal.pilotNotOut'), ['XVII.I.2'], 'pilot')
  return [pilot.at, ...placesNamed(command)].every((place) => isPlace(position.setup, place))
    ? pilot
    : refuse(phrase('refusal.noSuchPlace'), ['XVII.III.i'])
}

export function decideForPilot(given: Case<PilotCommand>): Decision {
  const pilot = subjectOf(given)
  if ('reason' in pilot) return refused(pilot)
  const subject = { ...given, pilot }
  return pilotMachine.ask(pilot.phase, subject, () => outOfTurn(pilot, given.command))
}

export function obstacleForPilot(given: Case<PilotCommand>): Refusal | null {
  const pilot = subjectOf(given)
  if ('reason' in pilot) return obstacleIn(refused(pilot))
  const subject = { ...given, pilot }
  return pilotMachine.obstacle(pilot.phase, subject, () => outOfTurn(pilot, given.command))
}

/** The pilot that an entry speaks of, as it stood before the entry. */
export function pilotBefore(entered: Entered<PilotFact>): Pilot {
  const { position, fact } = entered
  const known = findPilot(position, fact.pilotId)
  if (known) return known
  const home = arrivalTakenBackBy(entered)?.before
  if (home) return newPilot(home.id, home, STATION)
  if (!('particulars' in fact)) throw new Error(`No pilot ${fact.pilotId} is out`)
  const parent = fact.type === 'engineLeft' ? findPilot(position, fact.partedFrom) : undefined
  const pilot = newPilot(fact.pilotId, fact.particulars, 'from' in fact ? fact.from : (parent?.at ?? STATION))
  return { ...pilot, party: parent?.party ?? pilot.party }
}
