import { readCodeOf } from '../../exchange/code'
import type { Trip } from '../../exchange/payloads'
import type { Position } from '../../kernel/position'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Case, Check, Rule } from '../../kernel/rule'
import { phrase, type Phrase } from '../../messages/phrase'
import { fromSm, NOTHING_SAID } from '../device/public'
import { messageOn } from './case'
import { identityOf, stagesFromStation } from './working'

export interface TakeTrip {
  type: 'takeTrip'
  /** The text of a code, or the trip as it was typed in. */
  source: string | Trip
}

type Offer = { trip: Trip; key: string | null; problem?: undefined } | { problem: Phrase }

/** The trip on offer, or why this device will not have it. */
export function offerTo({ device, tripsTaken }: Position, source: TakeTrip['source']): Offer {
  const reading =
    typeof source === 'string'
      ? readCodeOf('trip', device?.practice ?? false, source)
      : { payload: { trip: source }, key: null, problem: undefined }
  if (reading.problem) return reading
  const { key, payload } = reading
  const { trip } = payload
  const station = device?.station
  if (key && station && key !== station.key)
    return {
      problem: phrase(trip.station === station.name ? 'code.otherKey' : 'code.otherStation', {
        theirs: trip.station,
        ours: station.name,
      }),
    }
  // A trip with no serial number may well be made twice in a day.
  const used = trip.serial !== '' && tripsTaken.includes(identityOf(trip))
  return used ? { problem: phrase('code.used', { serial: trip.serial }) } : { trip, key }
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

export const forgetStation: Rule<Case<{ type: 'forgetStation'; reason: string }>> = {
  checks: {
    betweenTrips,
    explained: ({ command }) => needed(command.reason === '', 'reason', 'Precaution.17'),
  },
  facts: ({ command: { reason } }) => [{ type: 'deviceForgotStation', reason }],
}
