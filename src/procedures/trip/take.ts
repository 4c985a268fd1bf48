import { readCodeOf } from '../../exchange/code'
import type { Trip } from '../../exchange/payloads'
import { refuse, type Case, type Refusal, type Rule } from '../../kernel/rule'
import { phrase, type Phrase } from '../../messages/phrase'
import type { Device } from '../device/device'
import { fromSm, NOTHING_SAID } from '../device/said'
import { messageOn } from './case'
import { identityOf, stagesFromStation } from './working'

export interface TakeTrip {
  type: 'takeTrip'
  /** The text of a code, or the trip as it was typed in. */
  source: string | Trip
}

type Offer = { trip: Trip; key: string | null; problem?: undefined } | { problem: Phrase }

/** The trip on offer, or why this device will not have it. */
export function offerTo(device: Device, source: TakeTrip['source']): Offer {
  const reading =
    typeof source === 'string'
      ? readCodeOf('trip', device.practice, source)
      : { payload: { trip: source }, key: null, problem: undefined }
  if (reading.problem) return reading
  const { key, payload } = reading
  const { trip } = payload
  const { station } = device
  if (key && station && key !== station.key)
    return {
      problem: phrase(trip.station === station.name ? 'code.otherKey' : 'code.otherStation', {
        theirs: trip.station,
        ours: station.name,
      }),
    }
  // A trip with no serial number may well be made twice in a day.
  const used = trip.serial !== '' && device.tripsTaken.includes(identityOf(trip))
  return used ? { problem: phrase('code.used', { serial: trip.serial }) } : { trip, key }
}

type Taking = Case<TakeTrip> & { device: Device }

function acceptable({ device, command }: Taking): Refusal | null {
  const { problem } = offerTo(device, command.source)
  return problem ? refuse(problem, ['Precaution.17']) : null
}

export const takeTrip: Rule<Taking> = {
  checks: { acceptable },
  facts: ({ device, command }) => {
    const offer = offerTo(device, command.source)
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
