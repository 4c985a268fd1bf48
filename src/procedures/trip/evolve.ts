import { fingerprintOf } from '../../exchange/keys'
import type { FactOf, Recorded } from '../../kernel/facts'
import { tell } from '../../kernel/machine'
import { sectionsTo, STATION } from '../../station/lines'
import type { Device } from '../device/device'
import type { TripFact } from './facts'
import { tripMachine } from './machine'
import { identityOf, lineOfTrip, tripSection, workingSchema, type Working } from './working'

const TRIPS_REMEMBERED = 500

function begun({
  fact: { trip, key, stages },
  number,
  happenedAt,
  by,
}: Recorded<FactOf<'tripTaken'>>): Working {
  return {
    id: number,
    phase: 'none',
    trip,
    signedBy: key && fingerprintOf(key),
    workedBy: by.name,
    at: STATION,
    lastVehicle: trip.lastVehicle,
    stages,
    cameBy: null,
    leftAt: null,
    request: null,
    shunting: false,
    authority: null,
    memoOf: [],
    home: null,
    since: happenedAt,
    until: happenedAt,
  }
}

function amended(working: Working, { fact, number, happenedAt: at }: Recorded<TripFact>): Working {
  const [stage, ...later] = working.stages
  const told = { cameBy: working.cameBy && { ...working.cameBy, reported: false } }
  switch (fact.type) {
    case 'tripLeft': {
      if (!fact.formation) return { ...working, leftAt: at }
      const { lastVehicle, propulsion } = fact.formation
      const stages = working.stages.map((one) => ({ ...one, propulsion }))
      return { ...working, leftAt: at, lastVehicle, stages }
    }
    case 'tripEngineChanged':
      return { ...working, trip: { ...working.trip, engine: fact.engine } }
    case 'tripMemoNoted':
      return {
        ...working,
        memoOf: [...working.memoOf.filter((id) => id !== fact.siding), ...(fact.held ? [fact.siding] : [])],
      }
    case 'tripArrived': {
      const { complete, lastVehicle } = fact
      const home = stage?.to === STATION ? { at, leftAt: working.leftAt, complete, lastVehicle } : null
      return {
        ...working,
        at: stage?.to ?? working.at,
        cameBy: stage ?? null,
        stages: later,
        lastVehicle,
        authority: null,
        home,
      }
    }
    case 'tripReported':
    case 'tripLineExamined':
      return { ...working, ...told }
    case 'tripAsked':
      return { ...working, request: fact.request, lastVehicle: fact.request.lastVehicle }
    case 'tripPermitted':
      return { ...working, stages: fact.stages, authority: number }
    case 'tripHandedAuthority':
      return { ...working, ...told, stages: fact.stages, lastVehicle: fact.lastVehicle, shunting: false }
    case 'tripShuntingBegan':
    case 'tripShuntingEnded':
      return { ...working, shunting: fact.type === 'tripShuntingBegan' }
    case 'tripWithdrawn':
    case 'tripTurnedBack':
      return { ...working, stages: stagesKept(working), authority: null }
    case 'tripClosed':
      return { ...working, authority: null }
    default:
      return working
  }
}

/** Giving up a move gives up all that followed from it, but not the way back of a round trip already begun. */
function stagesKept({ stages, at, trip }: Working): Working['stages'] {
  const behind = sectionsTo(lineOfTrip(trip), at).map(({ id }) => id)
  const roundTrip = (sectionId: string): boolean =>
    trip.red || tripSection(trip, sectionId)?.system === 'one-pilot'
  return stages.filter(({ sectionId }) => behind.includes(sectionId) && roundTrip(sectionId))
}

export function applyToTrip(device: Device, entry: Recorded<TripFact>): Device {
  const { fact, happenedAt: until } = entry
  const before = fact.type === 'tripTaken' ? begun({ ...entry, fact }) : device.working
  if (!before) return device
  // Closing a trip that has come home leaves its code as it was, so that it can be shown again.
  const context = {
    ...amended(before, entry),
    workedBy: fact.type === 'tripClosed' || before.home ? before.workedBy : entry.by.name,
    until: fact.type === 'tripClosed' && before.home ? before.until : until,
  }
  const { phase } = tell({ machine: tripMachine, phase: before.phase, context }, entry)
  const working = workingSchema.parse({ ...context, phase })
  if (fact.type !== 'tripTaken') return { ...device, working }
  return {
    ...device,
    working,
    station: device.station ?? (fact.key === null ? null : { name: fact.trip.station, key: fact.key }),
    tripsTaken: [identityOf(fact.trip), ...device.tripsTaken].slice(0, TRIPS_REMEMBERED),
  }
}
