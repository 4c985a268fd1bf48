import { ask } from '../../kernel/machine'
import { nextEntry, type Position } from '../../kernel/position'
import { refuse, ruleFor, type Case, type Decision, type Refusal } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/packs'
import { isPlace, STATION } from '../../station/lines'
import { arrivalClauses } from './arrive'
import { PILOT_RULES, type PilotCommand } from './commands'
import { pilotMachine } from './machine'
import { newPilot, pilotName, type Pilot } from './pilot'
import { lastArrivalOf } from './take-back'

/** A pilot that is out, or one that has come home so lately that its arrival can be taken back. */
export function findPilot(position: Position, pilotId: number): Pilot | undefined {
  const out = position.pilots.find(({ id }) => id === pilotId)
  const home = lastArrivalOf(position, pilotId)?.before
  return out ?? (home && newPilot(pilotId, home, STATION))
}

function pilotOf(position: Position, command: PilotCommand): Pilot | undefined {
  if (command.type === 'sendPilot') return newPilot(nextEntry(position), command, STATION)
  if (command.type === 'takeBackArrival') return findPilot(position, command.pilotId)
  const named = 'pilot' in command ? command.pilot : command.pilotId
  return typeof named === 'number'
    ? position.pilots.find(({ id }) => id === named)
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

export function decideForPilot({ position, moment, command }: Case<PilotCommand>): Decision {
  const pilot = pilotOf(position, command)
  if (!pilot) return { facts: [], refusals: [refuse(phrase('refusal.pilotNotOut'), ['XVII.I.2'], 'pilot')] }
  if (![pilot.at, ...placesNamed(command)].every((place) => isPlace(position.setup, place)))
    return { facts: [], refusals: [refuse(phrase('refusal.noSuchPlace'), ['XVII.III.i'])] }
  const subject = { position, moment, command, pilot }
  const standing = { machine: pilotMachine, phase: pilot.phase, context: { pilot } }
  return ask(standing, ruleFor(PILOT_RULES, subject), subject, () => outOfTurn(pilot, command))
}
