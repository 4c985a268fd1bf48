import type { Recorded } from '../../kernel/facts'
import { STATION, type PlaceId } from '../../station/lines'
import { LIGHT_ENGINE } from '../../station/vehicles'
import type { PilotFact } from './facts'
import { pushesAsOn } from './forecast'
import { pushes } from './formation'
import { legsAbandoned, legsTo, unusedOf } from './legs'
import type { Leg, Pilot } from './pilot'

const without = (legs: Leg[], gone: Leg[]): Leg[] => legs.filter((leg) => !gone.includes(leg))

const SETTLED = {
  failedAt: null,
  doubtAt: null,
  reception: null,
  endorsement: null,
  withoutAuthority: false,
} as const

function reached(pilot: Pilot, place: PlaceId, standsIn: string | null, since: number): Pilot {
  const legs = place === STATION ? [] : without(pilot.legs, legsTo(pilot, place))
  const boundFor = place === pilot.boundFor ? STATION : pilot.boundFor
  const last = pilot.formationKnown && legsTo(pilot, place).at(-1)
  const cameBy = last
    ? { sectionId: last.sectionId, from: last.from, to: last.to, propulsion: last.propulsion }
    : null
  return { ...pilot, ...SETTLED, at: place, standsIn, legs, cameBy, boundFor, since }
}

/** At a bare stop board it may yet go on as it came, if the permission in hand is cancelled. */
const orderAfter = ({ standsIn, cameBy, exceptionalOrder }: Pilot, given: string): string =>
  given === '' && standsIn !== null && pushes(cameBy) ? exceptionalOrder : given

function withCautionOrder(pilot: Pilot, { fact, number }: Recorded<PilotFact>): Pilot {
  const order = 'papers' in fact && fact.papers.find((paper) => paper.kind === 'caution-order')
  return order
    ? { ...pilot, cautionOrder: { number: order.number, entry: number }, cautionOutdated: false }
    : pilot
}

function amended(pilot: Pilot, { fact, number, happenedAt }: Recorded<PilotFact>): Pilot {
  // A pilot already on the line keeps the time at which it set out.
  const since = ['atStation', 'standing'].includes(pilot.phase) ? happenedAt : pilot.since
  switch (fact.type) {
    case 'pilotPermitted':
      return {
        ...pilot,
        since,
        legs: fact.legs,
        trip: fact.dispatch ? (fact.legs[0]?.serial ?? null) : pilot.trip,
        boundFor: fact.dispatch?.boundFor ?? pilot.boundFor,
        lastVehicle: fact.legs[0]?.lastVehicle ?? pilot.lastVehicle,
        formationKnown: true,
        pushesAs: pushesAsOn(pilot, fact.legs),
        exceptionalOrder: orderAfter(pilot, fact.pushing?.exceptionalOrder ?? ''),
      }
    case 'assistanceSent':
      return {
        ...pilot,
        since,
        legs: fact.legs,
        party: fact.assisting.party,
        boundFor: STATION,
        formationKnown: false,
      }
    case 'moveRecorded':
      return {
        ...pilot,
        since: happenedAt,
        legs: fact.legs,
        standsIn: fact.standsIn,
        stabled: false,
        formationKnown: pilot.formationKnown && pushes(fact.legs[0]),
        withoutAuthority: pilot.withoutAuthority || fact.basis === 'without-authority',
        boundFor: STATION,
      }
    case 'shuntingBegan':
      return { ...pilot, since, legs: fact.legs }
    case 'shuntingEnded':
      return { ...pilot, since: happenedAt, legs: pilot.legs.slice(1) }
    case 'pilotLeft':
      return { ...pilot, since: happenedAt, stabled: false }
    case 'authorityCancelled':
    case 'pilotTurnedBack':
      return { ...pilot, ...SETTLED, since: happenedAt, legs: without(pilot.legs, legsAbandoned(pilot)) }
    case 'unusedAuthorityCancelled':
      return { ...pilot, legs: without(pilot.legs, unusedOf(pilot, fact.permission)) }
    case 'pilotReceived':
      return { ...pilot, reception: { line: fact.line, entry: number } }
    case 'pilotArrived':
      return {
        ...reached(pilot, fact.place, fact.standsIn, happenedAt),
        lastVehicle: fact.lastVehicle,
        stabled: false,
      }
    case 'lineExamined':
      return reached(pilot, fact.place, fact.standsIn, happenedAt)
    case 'lastVehicleDiffered':
    case 'arrivedIncomplete':
      return { ...pilot, failedAt: null, doubtAt: fact.place }
    case 'adviceCorrected': {
      const advised = legsTo(pilot, pilot.doubtAt ?? pilot.at)
      const legs = pilot.legs.map((leg) =>
        advised.includes(leg) ? { ...leg, lastVehicle: fact.lastVehicle } : leg,
      )
      return { ...pilot, legs, doubtAt: null }
    }
    case 'pilotFailed':
      return { ...pilot, failedAt: fact.where }
    case 'sidingMemoNoted':
      return { ...pilot, holdsSidingMemo: fact.held }
    case 'inChargeRelieved':
      return { ...pilot, inCharge: fact.inCharge, stabled: false }
    case 'engineChanged':
      return { ...pilot, engine: fact.engine }
    case 'pilotStabled':
      return { ...pilot, stabled: true }
    case 'engineLeft':
      return { ...pilot, since, lastVehicle: LIGHT_ENGINE, stabled: true, boundFor: STATION }
    case 'pilotsCoupled':
      return {
        ...pilot,
        engine: fact.engine,
        lastVehicle: fact.lastVehicle,
        legs: fact.legs,
        cameBy: null,
        formationKnown: false,
      }
    case 'arrivalTakenBack':
    case 'cautionOrderReissued':
      return pilot
  }
}

/** What an entry changes in a pilot's particulars. Its phase is the machine's business. */
export function amend(pilot: Pilot, entry: Recorded<PilotFact>): Pilot {
  return withCautionOrder(amended(pilot, entry), entry)
}
