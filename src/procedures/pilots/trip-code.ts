import { fitsQr } from '../../exchange/packing'
import type { Trip, TripSection } from '../../exchange/payloads'
import type { Case, Decision } from '../../kernel/rule'
import { isOutward, lineOf, sectionsFrom, sectionsOnward, sectionsTo, STATION } from '../../station/lines'
import { lacksCautions, notGivenOn } from '../../station/not-given'
import type { Section } from '../../station/setup'
import { decideForPilot } from './decide'
import { cautionsOver } from './papers/caution'
import type { SendPilot } from './permission'
import type { Leg } from './pilot'

function tripOver(
  { position, moment, command }: Case<SendPilot>,
  legs: Leg[],
  sections: Section[],
  withCautions: boolean,
): Trip {
  const idOf = (place: string): string =>
    place === STATION ? place : String(sections.findIndex(({ id }) => id === place))
  const route = sectionsTo(position.setup, command.boundFor)
  const pushed = (outward: boolean): Trip['pushing'] =>
    legs
      .filter((leg) => isOutward(leg) === outward && leg.propulsion !== 'leading')
      .slice(0, 1)
      .map(({ propulsion }) => ({ way: outward ? 'outward' : 'inward', brakeVan: propulsion === 'pushing' }))
  return {
    serial: legs[0]?.serial ?? '',
    at: moment.now,
    station: position.setup.name,
    train: command.train,
    engine: command.engine,
    inCharge: command.inCharge.name,
    lastVehicle: command.lastVehicle,
    pn: legs[0]?.pn ?? null,
    boundFor: idOf(command.boundFor),
    red: legs.some(({ red }) => red),
    pushing: [...pushed(true), ...pushed(false)],
    work: command.work,
    sections: sections.map((section): TripSection => {
      const { id, from, name, end, system, speedKmph, means, pushing, ownEngines } = section
      const cautions =
        withCautions && route.includes(section) && !lacksCautions(notGivenOn(section))
          ? cautionsOver(position, { sectionId: id, from, to: id })
          : null
      return {
        id: idOf(id),
        from: idOf(from),
        name,
        end,
        system,
        speedKmph,
        means,
        mayPush: pushing !== 'no',
        ownEngines,
        cautions,
      }
    }),
  }
}

/**
 * What the authority's QR code carries: as much as fits, giving up first what the paper also says.
 * Under block working the work memo carries it. Null if even the bare route is too long.
 */
function tripFor(subject: Case<SendPilot>, legs: Leg[]): Trip | null {
  const { setup } = subject.position
  const { boundFor } = subject.command
  const line = sectionsOnward(setup, lineOf(setup, boundFor))
  // The forms differ on a line of several sections, so even the bare route must show that there are more.
  const route = [...new Set([...sectionsTo(setup, boundFor), ...sectionsFrom(setup, boundFor).slice(0, 1)])]
  const ways = [
    () => tripOver(subject, legs, line, true),
    () => tripOver(subject, legs, route, true),
    () => tripOver(subject, legs, route, false),
    () => ({ ...tripOver(subject, legs, route, false), work: null }),
  ]
  for (const way of ways) {
    const trip = way()
    if ([true, false].every((practice) => fitsQr({ kind: 'trip', practice, trip }))) return trip
  }
  return null
}

/** Apart from the dispatch's rule, so that the board can ask that rule without loading the code that deflates. */
export function decideDispatch(given: Case<SendPilot>): Decision {
  const { facts, refusals } = decideForPilot(given)
  const withTrip = facts.map((fact) =>
    fact.type === 'pilotPermitted' ? { ...fact, trip: tripFor(given, fact.legs) ?? undefined } : fact,
  )
  return { facts: withTrip, refusals }
}
