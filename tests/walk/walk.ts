import { apply, entriesFor } from '../../src/protocols/apply'
import type { Command } from '../../src/protocols/decide'
import type { Pilot } from '../../src/protocols/pilots/pilot'
import type { Position } from '../../src/protocols/position'
import { supposing } from '../../src/protocols/rule'
import { STATION } from '../../src/station/lines'
import type { Section } from '../../src/station/setup'
import * as given from '../support/commands'
import { section, TestStation } from '../support/station'
import { CEMENT, COAL, FORK, PORT, POWER, SERIES } from '../support/yard'

const TRAINS = ['P1', 'P2', 'P3']

/** Far above any line here, so that a pilot whose legs can grow without end fails the test and does not hang it. */
const MOST_STATES = 20_000

export const LINES: Record<string, Section[]> = {
  'One Pilot Only': [CEMENT],
  'Multiple Pilot': [COAL],
  'Operating in-charge': [POWER],
  'Block-worked': [PORT],
  'Series of three, the last One Pilot Only': SERIES,
  'Series of two, the first One Pilot Only': [
    section('near', { system: 'one-pilot' }),
    section('far', { from: 'near' }),
  ],
  'Fork at a bare stop board': FORK,
  'Fork with a One Pilot Only branch': [
    ...FORK.slice(0, 2),
    section('south', { from: 'j', system: 'one-pilot' }),
  ],
}

const placesOf = ({ setup }: Position) => [STATION, ...setup.sections.map(({ id }) => id)]

/** Every permission and every report, offered blindly: the machines say which of them take effect. */
function workingCommands(position: Position): Command[] {
  const places = placesOf(position)
  const line = places[1] ?? ''
  const spare = TRAINS.filter((train) => !position.pilots.some((pilot) => pilot.train === train)).slice(0, 1)
  return [
    given.fail(line),
    given.restore(line),
    ...spare.flatMap((train) => places.slice(1).map((to) => given.send(train, to))),
    ...position.pilots.flatMap(({ id }) => [
      ...places.flatMap((to) => [given.permit(id, to), given.depart(id, to), given.arrive(id, to)]),
      given.cancel(id),
      given.turnBack(id),
      given.beginShunting(id),
      given.endShunting(id),
    ]),
  ]
}

/** The same, with all that can go wrong. */
export function allCommands(position: Position): Command[] {
  const places = placesOf(position)
  const spare = TRAINS.filter((train) => !position.pilots.some((pilot) => pilot.train === train)).slice(0, 1)
  const helpers = [
    ...position.pilots.map(({ id }) => id),
    ...spare.map((train) => ({ ...given.particulars(train), at: STATION })),
  ]
  return [
    ...workingCommands(position),
    ...spare.flatMap((train) => places.map((to) => given.stray(train, to))),
    ...position.arrivals.map(({ before }): Command => ({
      type: 'takeBackArrival',
      pilotId: before.id,
      reason: 'Mistake',
    })),
    ...position.pilots.flatMap(({ id: pilotId }): Command[] => [
      ...places.flatMap((to) => [
        given.stray(pilotId, to),
        given.arrive(pilotId, to, { complete: false }),
        given.arrive(pilotId, to, { lastVehicle: '99999' }),
      ]),
      { type: 'correctAdvice', pilotId, lastVehicle: given.LAST_VEHICLE, reason: 'Misheard' },
      { type: 'reportLineExamined', pilotId, examinedBy: 'K. Example', lineClear: true },
      { type: 'reportFailed', pilotId, where: 'km 1' },
      { type: 'leaveEngine', pilotId, parting: null },
      { type: 'relieveInCharge', pilotId, inCharge: { id: null, name: 'R. Sample' } },
      ...helpers.map((pilot): Command => ({
        type: 'sendAssistance',
        pilot,
        assisting: pilotId,
        orderedBy: 'K. Example',
      })),
      ...position.pilots.map(({ id }): Command => ({
        type: 'couplePilots',
        pilotId,
        attached: id,
        lastVehicle: given.LAST_VEHICLE,
        reported: true,
      })),
    ]),
  ]
}

// What a pilot may be on or heading for is worked out here, and not by the code under test.

function sectionsOf({ setup }: Position, { at, legs, standsIn }: Pilot) {
  const behind = (place: string): Section[] =>
    setup.sections.flatMap((one) => (one.id === place ? [one, ...behind(one.from)] : []))
  const onePilot = behind(at)
    .filter(({ system }) => system === 'one-pilot')
    .map(({ id }) => id)
  return [...onePilot, ...legs.map(({ sectionId }) => sectionId), ...(standsIn ? [standsIn] : [])]
}

function claimsOf(position: Position, pilot: Pilot) {
  const boards = position.setup.sections.filter(({ end }) => end === 'stop-board').map(({ id }) => id)
  const approached = boards.filter((board) => pilot.at === board || pilot.legs.some(({ to }) => to === board))
  return new Set([
    ...sectionsOf(position, pilot).map((id) => `section ${id}`),
    ...approached.map((id) => `stop board ${id}`),
  ])
}

const REPORTS: Command['type'][] = [
  'arrive',
  'cancelAuthority',
  'turnBack',
  'endShunting',
  'reportLineExamined',
]
const PERMISSIONS: Command['type'][] = ['sendPilot', 'permitMove', 'beginShunting']

/** What is wrong with one step, if anything. */
export function faultIn(before: Position, command: Command, after: Position) {
  const claimed = (position: Position) => position.pilots.flatMap((pilot) => [...claimsOf(position, pilot)])
  const [was, now] = [claimed(before), claimed(after)]
  const count = (claims: string[], claim: string) => claims.filter((one) => one === claim).length
  const shared = now.find((claim) => count(now, claim) > Math.max(1, count(was, claim)))
  if (shared && [...PERMISSIONS, ...REPORTS, 'depart'].includes(command.type))
    return `${command.type} put two pilots on ${shared}`
  const freed = was.find((claim) => !now.includes(claim))
  return freed && !REPORTS.includes(command.type) ? `${command.type} freed ${freed}` : null
}

export function give(position: Position, command: Command, now: number) {
  const { entries } = entriesFor(position, command, supposing(position, now))
  return entries.length > 0 ? entries.reduce(apply, position) : null
}

/** Names, numbers and times make no difference to what can happen next, nor does which pilot is which. */
function keyOf({ pilots, failures }: Position) {
  const shapes = pilots.map(({ phase, at, standsIn, legs }) =>
    JSON.stringify([
      phase,
      at,
      standsIn,
      legs.map(({ from, to, part, form, permission }) => [
        from,
        to,
        part,
        form,
        permission === legs[0]?.permission,
      ]),
    ]),
  )
  return `${Object.keys(failures).join()}|${shapes.sort().join()}`
}

/** Visits every reachable state of a line worked by three pilots. */
export function walk(sections: Section[]) {
  const { position: start, now } = new TestStation(sections)
  const states = new Map([[keyOf(start), start]])
  const cameFrom = new Map<string, string[]>()
  const faults = new Set<string>()
  let steps = 0
  for (const [key, position] of states)
    for (const command of workingCommands(position)) {
      const after = give(position, command, now)
      if (!after) continue
      steps++
      if (states.size > MOST_STATES) throw new Error(`More than ${MOST_STATES} states; the latest is ${key}`)
      const fault = faultIn(position, command, after)
      const next = keyOf(after)
      if (fault) faults.add(fault)
      else if (!states.has(next)) states.set(next, after)
      // The line must be emptied without waiting for the telephone.
      if (command.type !== 'restoreCommunication') cameFrom.set(next, [...(cameFrom.get(next) ?? []), key])
    }

  const canBeEmptied = new Set(
    [...states].filter(([, { pilots }]) => pilots.length === 0).map(([key]) => key),
  )
  for (const key of canBeEmptied) for (const earlier of cameFrom.get(key) ?? []) canBeEmptied.add(earlier)
  return {
    states: states.size,
    steps,
    faults: [...faults],
    stuck: [...states.keys()].filter((key) => !canBeEmptied.has(key)),
  }
}
