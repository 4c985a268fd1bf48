import { plainName } from '../../exchange/pn-message'
import type { Entered } from '../../kernel/effects'
import { isPlace, isStopBoard, placeName, STATION } from '../../station/lines'
import type { Vehicles } from '../../station/securing'
import type { Setup } from '../../station/setup'
import { isSameVehicle, LIGHT_ENGINE } from '../../station/vehicles'
import { engineTrip, legsTo, pilotName, type Pilot } from '../pilots/public'
import type { SecuringState } from './state'

// Which of a pilot's steps show that something may have been left. The step is never held up for the answer.

interface Left {
  pilot: Pilot
  at: string
  what: Vehicles
}

/** It brought wagons to a siding, and is not known to have left with the same last vehicle. */
function wagonsLeft(
  setup: Setup,
  pilot: Pilot,
  at: string,
  wentIn: string | null,
  cameOut: string | null,
): Left | null {
  const isSiding = at !== STATION && isPlace(setup, at) && !isStopBoard(setup, at)
  const sameTrain = wentIn !== null && cameOut !== null && isSameVehicle(wentIn, cameOut)
  return isSiding && wentIn !== LIGHT_ENGINE && !sameTrain ? { pilot, at, what: 'wagons' } : null
}

function leftBy({ position: { setup, pilots }, fact }: Entered): Left | null {
  if (!('asksSecuring' in fact)) return null
  const pilot = pilots.find(({ id }) => id === ('partedFrom' in fact ? fact.partedFrom : fact.pilotId))
  if (!pilot) return null
  if (fact.type === 'pilotStabled') return { pilot, at: pilot.at, what: 'engine' }
  if (fact.type === 'engineLeft')
    return { pilot: { ...pilot, ...fact.particulars }, at: pilot.at, what: 'engine' }
  if (fact.type === 'pilotArrived') {
    // On a round trip the station hears nothing of what happened at the far end until now.
    const run = legsTo(pilot, fact.place)
    const turn = run.findIndex(({ part }) => part === 'back')
    const back = run[turn]
    return back
      ? wagonsLeft(setup, pilot, back.from, run[turn - 1]?.lastVehicle ?? pilot.lastVehicle, fact.lastVehicle)
      : null
  }
  const [first] = fact.legs
  return first?.from === pilot.at && first.part !== 'back' && pilot.standsIn === null
    ? wagonsLeft(setup, pilot, pilot.at, pilot.lastVehicle, first.lastVehicle)
    : null
}

/** One question stands for all that is unanswered at a place, so that the board stays short. */
export function questionAfter(
  entered: Entered,
  { unsecured, answeredByCode }: SecuringState,
): Partial<SecuringState> | null {
  const left = leftBy(entered)
  if (!left) return null
  const { pilot, what } = left
  const place = placeName(entered.position.setup, left.at)
  if (
    what === 'wagons' &&
    answeredByCode.some(({ id, places }) => id === pilot.id && places.includes(plainName(place)))
  )
    return null
  const trip = pilot.trip ?? engineTrip(pilot.engine)
  const here = unsecured.filter((one) => one.place === place && one.what === what)
  if (what === 'wagons' && here.some((one) => one.trip === trip)) return null
  const earlier = here.find(({ unanswered }) => unanswered > 0)
  const question = {
    id: String(entered.number),
    place,
    what,
    pilot: pilotName(pilot),
    trip,
    by: pilot.inCharge.name,
    since: entered.happenedAt,
    unanswered: (earlier?.unanswered ?? 0) + 1,
  }
  return { unsecured: [...unsecured.filter((one) => one !== earlier), question] }
}
