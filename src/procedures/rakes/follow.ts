// Rakes go where their pilots' entries say, so that the ordinary trip takes no further tap.

import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { FactOf } from '../../kernel/registry'
import { STATION, type PlaceId } from '../../station/lines'
import { LIGHT_ENGINE } from '../../station/vehicles'
import { legsTo, pilotName, type Pilot } from '../pilots/public'
import { booked, isUnderWay, lost, putDown, setOff } from './moves'
import { namedIn, type Said } from './named'
import { hasWagon, isSiding } from './rake'
import type { Doubt, Rake } from './state'

const doubtOf = (pilot: Pilot): Doubt => ({
  pilotId: pilot.id,
  pilot: pilotName(pilot),
  leftAt: null,
  reached: null,
})

const isAskedOf = ({ doubt }: Rake, pilotId: number): boolean => doubt?.pilotId === pilotId && !doubt.reached

/** The pilot takes the rakes that its entry names. If it has wagons and names none, those there are in doubt. */
function pickedUp(
  rakes: Rake[],
  pilot: Pilot,
  places: PlaceId[],
  said: Said,
  { happenedAt }: Entered,
): Rake[] {
  if (said.lastVehicle === LIGHT_ENGINE) return rakes
  const there = rakes.filter(
    ({ at, pilotId, since }) => at !== null && places.includes(at) && pilotId === null && since <= happenedAt,
  )
  const named = namedIn(said, there)
  if (named.length > 0 || rakes.some(({ pilotId }) => pilotId === pilot.id))
    return rakes.map((rake) => (named.includes(rake) ? booked(rake, pilot) : rake))
  return rakes.map((rake) => (there.includes(rake) && !rake.sick ? { ...rake, doubt: doubtOf(pilot) } : rake))
}

function permitted(
  rakes: Rake[],
  entered: Entered<FactOf<'pilotPermitted'>>,
  pilot: Pilot,
  was?: Pilot,
): Rake[] {
  const { fact, position } = entered
  const lastVehicle = fact.legs[0]?.lastVehicle ?? null
  if (fact.dispatch) {
    const wagons = fact.papers.find((paper) => paper.kind === 'work-memo')?.wagons
    const said = { train: pilot.train, lastVehicle, wagons }
    return fact.dispatch.advice === 'clearance' ? rakes : pickedUp(rakes, pilot, [STATION], said, entered)
  }
  if (was?.phase !== 'standing') return rakes
  const said = { lastVehicle, load: fact.load }
  const hasSameLoad = lastVehicle !== null && hasWagon([was.lastVehicle ?? ''], lastVehicle)
  // With another last vehicle, what it brought this far may have been left here.
  const kept = rakes.map((rake) => {
    if (rake.pilotId !== pilot.id || rake.at !== null || hasSameLoad) return rake
    if (lastVehicle !== LIGHT_ENGINE)
      return isSiding(position.setup, was.at) && namedIn(said, [rake]).length === 0
        ? { ...lost(rake), doubt: doubtOf(pilot) }
        : rake
    return isSiding(position.setup, was.at) ? putDown(rake, was.at, was.since, entered) : lost(rake)
  })
  const isPassing = hasSameLoad && was.boundFor !== STATION
  return isPassing ? kept : pickedUp(kept, pilot, [was.at], said, entered)
}

function left(rakes: Rake[], pilotId: number, leftAt: number | null): Rake[] {
  return rakes.map((rake) => {
    if (rake.pilotId === pilotId) return setOff(rake, leftAt)
    return rake.doubt && isAskedOf(rake, pilotId)
      ? { ...rake, doubt: { ...rake.doubt, leftAt: rake.doubt.leftAt ?? leftAt } }
      : rake
  })
}

function arrived(rakes: Rake[], entered: Entered<FactOf<'pilotArrived'>>, was: Pilot): Rake[] {
  const { fact, position, happenedAt } = entered
  const { place, lastVehicle } = fact
  // On a round trip nothing is heard from the siding, so only the last vehicle tells what came back.
  const unheard = legsTo(was, place).flatMap(({ from, part }) =>
    part === 'back' && isSiding(position.setup, from) ? from : [],
  )
  const isStillOn = (rake: Rake): boolean => lastVehicle !== null && hasWagon(rake.wagons, lastVehicle)
  const gone = left(rakes, was.id, fact.leftAt).map((rake) => {
    if (!unheard.includes(was.boundFor)) return rake
    return rake.pilotId === was.id && rake.stay === null && !isStillOn(rake) ? lost(rake) : rake
  })
  const picked = pickedUp(gone, was, unheard, { lastVehicle }, entered)
  const all = left(picked, was.id, was.at === STATION ? null : fact.leftAt)
  if (place !== STATION && (place !== was.boundFor || !isSiding(position.setup, place))) return all
  return all.map((rake) => {
    if (rake.pilotId === was.id) return putDown(rake, place, happenedAt, entered)
    if (!rake.doubt || !isAskedOf(rake, was.id)) return rake
    // One that may have gone in on a round trip would now be in that siding.
    const to = rake.at === STATION && unheard.includes(was.boundFor) ? was.boundFor : place
    return { ...rake, doubt: { ...rake.doubt, reached: { place: to, at: to === place ? happenedAt : null } } }
  })
}

/** The pilot is still, or again, where it started. */
function stayed(rakes: Rake[], entered: Entered, was: Pilot): Rake[] {
  const canStand = was.at === STATION || isSiding(entered.position.setup, was.at)
  return rakes.map((rake) => {
    if (isAskedOf(rake, was.id) && rake.at === was.at) return { ...rake, doubt: null }
    const startedHere = rake.at === was.at || was.at === STATION || rake.sidingId === was.at
    return rake.pilotId === was.id && canStand && startedHere
      ? putDown(rake, was.at, entered.happenedAt, entered)
      : rake
  })
}

function moved(rakes: Rake[], entered: Entered, after: Position): Rake[] {
  const { fact, position, happenedAt } = entered
  if (!('pilotId' in fact)) return rakes
  const [was, pilot] = [position, after].map(({ pilots }) => pilots.find(({ id }) => id === fact.pilotId))
  const underWay = (some: Rake[]): Rake[] =>
    pilot && isUnderWay(pilot) && !(was && isUnderWay(was))
      ? left(some, pilot.id, pilot.phase === 'running' ? happenedAt : null)
      : some
  switch (fact.type) {
    case 'pilotPermitted':
      return pilot ? underWay(permitted(rakes, { ...entered, fact }, pilot, was)) : rakes
    case 'moveRecorded':
      return pilot && fact.to !== null
        ? underWay(pickedUp(rakes, pilot, [fact.from], { lastVehicle: null }, entered))
        : rakes
    case 'pilotArrived':
      return was ? arrived(rakes, { ...entered, fact }, was) : rakes
    case 'authorityCancelled':
    case 'pilotTurnedBack':
      return was && !(pilot && isUnderWay(pilot)) ? stayed(rakes, entered, was) : rakes
    case 'lineExamined':
      // The line is clear, but nobody has said where the missing wagons went.
      return rakes.map((rake) => (rake.pilotId === fact.pilotId ? lost(rake) : rake))
    case 'pilotsCoupled':
      return rakes.map((rake) => {
        if (pilot && rake.pilotId === fact.attached) return booked(rake, pilot)
        return rake.doubt && isAskedOf(rake, fact.attached)
          ? { ...rake, doubt: { ...rake.doubt, pilotId: fact.pilotId } }
          : rake
      })
    default:
      return underWay(rakes)
  }
}

export function followPilots(entered: Entered, after: Position): Partial<Position> | null {
  if (after.rakes.length === 0) return null
  const isOut = (id: number): boolean => after.pilots.some((pilot) => pilot.id === id)
  return {
    rakes: moved(after.rakes, entered, after).map((rake) =>
      rake.pilotId === null || isOut(rake.pilotId) ? rake : { ...rake, pilotId: null },
    ),
  }
}
