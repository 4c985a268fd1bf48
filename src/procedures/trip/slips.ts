import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slip, Slips } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase } from '../../messages/phrase'
import { placeName } from '../../station/lines'
import { pilotName } from '../pilots/public'
import type { TripFact } from './facts'
import { lineOfTrip } from './working'

function about({ position: { working }, fact, number }: Entered<TripFact>): Pick<Step, 'matters' | 'name'> {
  const inHand = working ? [`trip/${working.id}`] : []
  // The device works one trip at a time, so a new one rests on the end of the last.
  if (fact.type === 'tripTaken') return { matters: [`trip/${number}`, ...inHand], name: pilotName(fact.trip) }
  return { matters: inHand, name: working ? pilotName(working.trip) : '' }
}

const step = <Of extends TripFact>(values: Slip<Of>['values'] = {}): Slip<Of> => ({
  is: 'report',
  about,
  values,
})

const SPOKEN = { pnGiven: 'pnGiven', pnReceived: 'pnReceived.pn' } as const

export const SLIPS: Slips<TripFact> = {
  tripTaken: step({
    train: 'trip.train',
    engine: 'trip.engine',
    lastVehicle: 'trip.lastVehicle',
    serial: {
      get: ({ fact }) => (fact.key === null && fact.trip.serial) || undefined,
      set: ({ fact }, serial) => ({ ...fact, trip: { ...fact.trip, serial: String(serial) } }),
    },
    pnReceived: {
      get: ({ fact }) => fact.pnReceived?.pn,
      set: ({ fact }, value) => {
        const pn = String(value)
        return {
          ...fact,
          trip: { ...fact.trip, pn },
          pnReceived: fact.pnReceived && { ...fact.pnReceived, pn },
        }
      },
    },
  }),
  tripLeft: step({ lastVehicle: 'formation.lastVehicle' }),
  tripArrived: {
    ...step({ lastVehicle: 'lastVehicle' }),
    follows: (fact, { name, was, value }) =>
      name === 'lastVehicle' && fact.lastVehicle === was ? { ...fact, lastVehicle: String(value) } : fact,
  },
  tripReported: step(SPOKEN),
  tripLineExamined: step({ name: 'by' }),
  tripAsked: step({ load: 'request.load', lastVehicle: 'request.lastVehicle' }),
  tripAskingDropped: step(),
  tripPermitted: step(SPOKEN),
  tripAuthorityRewritten: step({ remark: 'reason' }),
  tripPermissionCancelled: step(SPOKEN),
  tripAmended: step(SPOKEN),
  tripHandedAuthority: step({ lastVehicle: 'lastVehicle' }),
  tripShuntingBegan: step(SPOKEN),
  tripShuntingEnded: step(SPOKEN),
  tripWithdrawn: { ...step(SPOKEN), is: 'cancellation' },
  tripTurnedBack: step(SPOKEN),
  tripCutOff: step(),
  tripInTouch: step(),
  tripClosed: step({ remark: 'reason' }),
  tripEngineChanged: { ...step({ engine: 'engine' }), aside: true },
  tripSecuringAnswered: { ...step(), aside: true },
  tripMemoNoted: { ...step(), aside: true },
  deviceForgotStation: null,
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ working }) =>
    working && working.phase !== 'closed'
      ? [
          {
            key: `trip/${working.id}`,
            text: phrase('standing.trip', {
              pilot: pilotName(working.trip),
              place: placeName(lineOfTrip(working.trip), working.at),
              state: phrase(`standing.trip.${working.phase}`),
            }),
          },
        ]
      : [],
}
