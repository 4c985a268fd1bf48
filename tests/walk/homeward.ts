import type { Position } from '../../src/kernel/position'
import type { Command } from '../../src/kernel/registry'
import { STATION } from '../../src/station/lines'
import * as given from '../support/commands'
import { cancelsOfUnused, correctAdvice, couplings, crew, examine, give, shapeOf } from './pilot-offers'

const MOST_TRIED = 3000

const LAWFUL = { pushing: given.pushing({ ahead: false, exceptionalOrder: '1/2026' }) }

/** Reports and permissions, the likeliest first. None is a move without authority. */
function* waysHome(position: Position): Generator<Command> {
  const { pilots, setup, sections, failures } = position
  for (const { id: sectionId } of setup.sections)
    if (!sections[sectionId]?.statedAt)
      yield { type: 'statePosition', sectionId, confirmed: true, lastMove: null }
  for (const pilot of pilots) {
    const { id, phase, legs, stabled } = pilot
    if (phase === 'lastVehicleInDoubt') yield correctAdvice(id)
    if (phase === 'incomplete') yield examine(id)
    if (phase === 'shunting') yield given.endShunting(id)
    if (stabled) yield crew(id)
    yield* cancelsOfUnused(pilot)
    for (const { to } of legs.toReversed()) yield given.arrive(id, to)
    if (pilot.at === STATION) yield given.cancel(id)
  }
  for (const { id, at } of pilots)
    for (const to of new Set([STATION, setup.sections.find((one) => one.id === at)?.from ?? STATION]))
      yield given.permit(id, to, LAWFUL)
  for (const line of Object.keys(failures)) yield given.restore(line)
  for (const { id } of pilots) yield* [given.cancel(id), given.turnBack(id), ...couplings(position, id)]
  // A pilot may have to draw aside to let another out.
  for (const { id, at } of pilots)
    for (const { id: to, from } of setup.sections) if (from === at) yield given.permit(id, to, LAWFUL)
}

/** For each set-up, the shapes from which a way has been found. */
const solved = new WeakMap<object, Set<string>>()

/** Searches for a lawful way to bring every pilot home. */
export function canAllComeHome(start: Position, now: number) {
  const known = solved.get(start.setup) ?? new Set()
  solved.set(start.setup, known)
  const seen = new Set<string>()
  function search(position: Position): boolean {
    const shape = shapeOf(position)
    if (position.pilots.length === 0 || known.has(shape)) return true
    if (seen.has(shape) || seen.size > MOST_TRIED) return false
    seen.add(shape)
    for (const command of waysHome(position)) {
      const after = give(position, command, now)?.after
      if (after && search(after)) return Boolean(known.add(shape))
    }
    return false
  }
  return search(start)
}
