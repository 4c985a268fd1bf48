import type { SecuringSaid } from '../../exchange/payloads'
import { needed, refuse } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import { isPlace, isStopBoard, placeName } from '../../station/lines'
import type { SecuringAnswer, Vehicles } from '../../station/securing'
import { isSameVehicle } from '../../station/vehicles'
import type { TripRule } from './case'
import type { Worked, Working } from './state'
import { lineOfTrip } from './working'

// The in-charge's answer for what the pilot leaves standing (App. XVII I(5)). It never holds up a step of the trip.

export const canLeaveVehicles = ({ trip, at, cameBy, phase }: Working): boolean =>
  cameBy !== null && phase !== 'running' && !isStopBoard(lineOfTrip(trip), at)

/** It came here with wagons, and nothing has been said of them. */
export const isSecuringDue = (working: Working): boolean =>
  canLeaveVehicles(working) &&
  working.broughtWagons === true &&
  !working.securing?.some(({ place, what }) => place === working.at && what === 'wagons')

/** "Nothing will be left" does not stand for a train that then leaves with another last vehicle. */
export function withSecuringLapsed(before: Working, after: Working): Working {
  if (!after.securing || after.at !== before.at || isSameVehicle(before.lastVehicle, after.lastVehicle))
    return after
  return {
    ...after,
    securing: after.securing.filter(
      ({ place, what, answer }) => place !== after.at || what !== 'wagons' || answer !== 'none',
    ),
  }
}

/** With each place under the name that the station knows. One that an amendment has removed goes by the trip's own siding. */
export function securingNamed({ trip, securing = [] }: Worked): SecuringSaid[] {
  const line = lineOfTrip(trip)
  return securing.map((said) => ({
    ...said,
    place: isPlace(line, said.place) ? placeName(line, said.place) : placeName(line, trip.boundFor),
  }))
}

export const noteSecuring: TripRule<
  'noteSecuring',
  { place: string; what: Vehicles | null; answer: SecuringAnswer | null }
> = {
  checks: {
    couldBeLeftThere: ({ working, command: { place } }) =>
      (place === working.at && canLeaveVehicles(working)) ||
      working.securing?.some((said) => said.place === place)
        ? null
        : refuse(phrase('trip.securing.notHere'), ['XVII.I.7']),
    vehiclesNamed: ({ command }) => needed(command.what === null, 'vehiclesLeft'),
    answered: ({ command }) => needed(command.answer === null, 'securing', 'Precaution.26', 'XVII.I.5'),
  },
  facts: ({ command: { place, what, answer } }) =>
    what && answer ? [{ type: 'tripSecuringAnswered', place, what, answer }] : [],
}
