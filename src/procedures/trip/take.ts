import { readCodeOf } from '../../exchange/code'
import type { Trip } from '../../exchange/payloads'
import type { Position } from '../../kernel/position'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Case, Check, Rule } from '../../kernel/rule'
import { phrase, type Phrase } from '../../messages/phrase'
import { fromSm, NOTHING_SAID } from '../device/public'
import { messageOn } from './case'
import { isSameStation, knowsKey } from './stations'
import { identityOf, stagesFromStation } from './working'

export interface TakeTrip {
  type: 'takeTrip'
  /** The text of a code, or the trip as it was typed in. */
  source: string | Trip
}

type Offer = { trip: Trip; key: string | null; problem?: undefined } | { problem: Phrase }

/** The trip on offer, or why this device will not have it. */
export function offerTo(position: Position, source: TakeTrip['source']): Offer {
  const reading =
    typeof source === 'string'
      ? readCodeOf('trip', position.device?.practice ?? false, source)
      : { payload: { trip: source }, key: null, problem: undefined }
  if (reading.problem) return reading
  const { key, payload } = reading
  const { trip } = payload
  const namesake = position.stations.find(({ name }) => isSameStation(name, trip.station))
  if (key && namesake && !knowsKey(position, key))
    return { problem: phrase('code.otherKey', { theirs: trip.station, ours: namesake.name }) }
  // A typed trip has no time of issue, so without a number it cannot be told from the one before.
  const used =
    (trip.serial !== '' || key !== null) &&
    position.tripsTaken.some(
      (taken) => taken.trip === identityOf(trip) && isSameStation(taken.station, trip.station),
    )
  if (!used) return { trip, key }
  return { problem: trip.serial ? phrase('code.used', { serial: trip.serial }) : phrase('code.tripTaken') }
}

type Taking = Case<TakeTrip>

function acceptable({ position, command }: Taking): Refusal | null {
  const { problem } = offerTo(position, command.source)
  return problem ? refuse(problem, ['Precaution.17']) : null
}

export const takeTrip: Rule<Taking> = {
  checks: { acceptable },
  facts: ({ position, command }) => {
    const offer = offerTo(position, command.source)
    if (offer.problem) return []
    const { trip, key } = offer
    const stages = stagesFromStation(trip)
    const [first] = stages
    const said = first &&
      trip.pn && {
        pnReceived: fromSm({ name: trip.station }, trip.pn),
        messages: { received: messageOn({ trip }, 'permission', first) },
      }
    return [{ type: 'tripTaken', trip, key, stages, ...NOTHING_SAID, ...said }]
  },
}

const betweenTrips: Check<Case<unknown>> = ({ position: { working } }) =>
  working && working.phase !== 'closed' ? refuse(phrase('refusal.tripInHand'), []) : null

interface Forget {
  type: 'forgetStation'
  reason: string
  /** Needed where the device knows several. */
  station?: string
}

const stationMeant = ({ position: { stations }, command: { station } }: Case<Forget>): string | undefined =>
  stations.find(({ name }) => (station ? name === station : stations.length === 1))?.name

export const forgetStation: Rule<Case<Forget>> = {
  checks: {
    betweenTrips,
    stationNamed: (subject) => needed(stationMeant(subject) === undefined, 'knownStation', 'Precaution.17'),
    explained: ({ command }) => needed(command.reason === '', 'reason', 'Precaution.17'),
  },
  facts: (subject) => [
    { type: 'deviceForgotStation', reason: subject.command.reason, station: stationMeant(subject) },
  ],
}
