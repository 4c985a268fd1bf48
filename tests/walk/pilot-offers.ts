import type { Position } from '../../src/kernel/position'
import type { Command } from '../../src/kernel/registry'
import { previewMoment } from '../../src/kernel/rule'
import { apply, entriesFor } from '../../src/procedures'
import type { Pilot } from '../../src/procedures/pilots/pilot'
import { STATION } from '../../src/station/lines'
import * as given from '../support/commands'

// Commands about pilots, offered blindly: the machines say which of them take effect.

export const placesOf = ({ setup }: Position) => [STATION, ...setup.sections.map(({ id }) => id)]

export const correctAdvice = (pilotId: number): Command => ({
  type: 'correctAdvice',
  pilotId,
  lastVehicle: given.LAST_VEHICLE,
  reason: 'Misheard',
})

export const examine = (pilotId: number): Command => ({
  type: 'reportLineExamined',
  pilotId,
  examinedBy: 'K. Example',
  lineClear: true,
})

export const crew = (pilotId: number): Command => ({
  type: 'relieveInCharge',
  pilotId,
  inCharge: { id: null, name: `Relief ${pilotId}` },
})

export const cancelsOfUnused = ({ id, legs }: Pilot): Command[] =>
  [...new Set(legs.map(({ sectionId }) => sectionId))].map((sectionId) => given.cancelUnused(id, sectionId))

export const couplings = ({ pilots }: Position, pilotId: number): Command[] =>
  pilots.filter(({ id }) => id !== pilotId).map(({ id }) => given.couple(pilotId, id))

export function assistanceFor({ pilots }: Position, assisting: number, train: string): Command[] {
  const helpers = [{ ...given.particulars(train), at: STATION }, ...pilots.map(({ id }) => id)]
  return helpers.map((pilot) => ({ type: 'sendAssistance', pilot, assisting, orderedBy: 'K. Example' }))
}

/** Names, numbers and times make no difference to what can happen next, nor does which pilot is which. */
export function shapeOf(
  { pilots, failures, sections }: Position,
  note: (pilot: Pilot) => unknown = () => null,
) {
  const shapes = pilots.map((pilot) => {
    const { phase, at, standsIn, stabled, legs, party } = pilot
    const ways = legs.map(({ from, to, part, form, unused, propulsion, permission }) => [
      from,
      to,
      part,
      form,
      unused,
      propulsion,
      permission === legs[0]?.permission,
    ])
    return JSON.stringify([
      phase,
      at,
      standsIn,
      stabled,
      ways,
      pilots.filter((one) => one.party === party).length,
      note(pilot),
    ])
  })
  const unknown = Object.entries(sections).flatMap(([id, { statedAt }]) => (statedAt ? [] : id))
  return `${Object.keys(failures).join()}|${unknown.join()}|${shapes.sort().join()}`
}

/** The entries of a command and the position after them; null if it records nothing. */
export function give(position: Position, command: Command, now: number) {
  const { entries } = entriesFor(position, command, previewMoment(position, now))
  return entries.length > 0 ? { entries, after: entries.reduce(apply, position) } : null
}
