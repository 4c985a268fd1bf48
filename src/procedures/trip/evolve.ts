import { fingerprintOf } from '../../exchange/keys'
import type { Entered, Evolve } from '../../kernel/effects'
import type { FactOf, Recorded } from '../../kernel/registry'
import { sectionsTo, STATION } from '../../station/lines'
import { LIGHT_ENGINE } from '../../station/vehicles'
import { tripAfter } from './amend'
import { amended } from './amended'
import type { TripFact } from './facts'
import { tripMachine } from './machine'
import { withSecuringLapsed } from './securing'
import type { TripState, Working } from './state'
import { withStation } from './stations'
import { identityOf, lineOfTrip, tripSection } from './working'

const TRIPS_REMEMBERED = 500
const AMENDMENTS_REMEMBERED = 20
const NO_AUTHORITY = { authority: null, written: null }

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
    ...NO_AUTHORITY,
    rewritten: 0,
    formerly: [],
    memoOf: [],
    home: null,
    since: happenedAt,
    until: happenedAt,
  }
}

/** Giving up a move gives up all that followed from it, but not the way back of a round trip already begun. */
function stagesKept({ stages, at, trip }: Working): Working['stages'] {
  const behind = sectionsTo(lineOfTrip(trip), at).map(({ id }) => id)
  const roundTrip = (sectionId: string): boolean =>
    trip.red || tripSection(trip, sectionId)?.system === 'one-pilot'
  return stages.filter(({ sectionId }) => behind.includes(sectionId) && roundTrip(sectionId))
}

const moved = (working: Working, fact: TripFact): Working => ({
  ...working,
  phase: tripMachine.after(working.phase, working, fact),
})

const amend =
  <Of extends TripFact>(changes?: (entered: Entered<Of>, working: Working) => Partial<Working>) =>
  (entered: Entered<Of>): Partial<TripState> => {
    const {
      position: { working },
      fact,
      by,
      happenedAt: until,
    } = entered
    if (!working) return {}
    const workedBy = working.home ? working.workedBy : by.name
    const changed = { ...working, workedBy, until, ...changes?.(entered, working) }
    return { working: moved(withSecuringLapsed(working, changed), fact) }
  }

const told = ({ cameBy }: Working): Partial<Working> => ({ cameBy: cameBy && { ...cameBy, reported: false } })
const reported = amend((_, working) => told(working))
const givenUp = amend((_, working) => ({ stages: stagesKept(working), ...NO_AUTHORITY }))

function writtenOn(pn: string | undefined, [paper]: FactOf<'tripPermitted'>['papers']): Working['written'] {
  return pn && paper?.kind === 'authority' ? { pn, serial: paper.serial, outdated: false } : null
}

export const EVOLVE: Evolve<TripFact> = {
  tripTaken(entered) {
    const { position, fact } = entered
    const { device, stations, tripsTaken } = position
    const learnt = fact.key === null ? null : { name: fact.trip.station, key: fact.key }
    return {
      device: device && { ...device, station: learnt ?? device.station },
      stations: learnt ? withStation(position, learnt) : stations,
      working: moved(begun(entered), fact),
      tripsTaken: [{ station: fact.trip.station, trip: identityOf(fact.trip) }, ...tripsTaken].slice(
        0,
        TRIPS_REMEMBERED,
      ),
    }
  },
  deviceForgotStation({ position: { device, stations }, fact: { station } }) {
    const kept = stations.filter(({ name }) => station !== undefined && name !== station)
    return { stations: kept, device: device && { ...device, station: kept[0] ?? null } }
  },
  tripAmended: amend(({ fact, number }, working) => ({
    ...amended(working, tripAfter(working.trip, fact)),
    formerly: [
      ...working.formerly,
      { until: number, names: working.trip.sections.map(({ name }) => name) },
    ].slice(-AMENDMENTS_REMEMBERED),
  })),
  tripLeft: amend(({ fact: { formation }, happenedAt }, { stages }) => ({
    leftAt: happenedAt,
    ...(formation && {
      lastVehicle: formation.lastVehicle,
      stages: stages.map((one) => ({ ...one, propulsion: formation.propulsion })),
    }),
  })),
  tripEngineChanged: amend(({ fact: { engine } }, { trip }) => ({ trip: { ...trip, engine } })),
  tripSecuringAnswered: amend(({ fact: { place, what, answer }, by, happenedAt: at }, { securing = [] }) => ({
    securing: [
      ...securing.filter((said) => said.place !== place || said.what !== what),
      { place, what, answer, by: by.name, at },
    ],
  })),
  tripMemoNoted: amend(({ fact: { siding, held } }, { memoOf }) => ({
    memoOf: [...memoOf.filter((id) => id !== siding), ...(held ? [siding] : [])],
  })),
  tripArrived: amend(
    ({ fact: { complete, lastVehicle }, happenedAt }, { at, leftAt, stages: [stage, ...later] }) => ({
      at: stage?.to ?? at,
      cameBy: stage ?? null,
      stages: later,
      broughtWagons: lastVehicle !== LIGHT_ENGINE,
      lastVehicle,
      ...NO_AUTHORITY,
      home: stage?.to === STATION ? { at: happenedAt, leftAt, complete, lastVehicle } : null,
    }),
  ),
  tripReported: reported,
  tripLineExamined: reported,
  tripAsked: amend(({ fact: { request } }) => ({ request, lastVehicle: request.lastVehicle })),
  tripPermitted: amend(({ fact: { stages, pnReceived, papers }, number }) => ({
    stages,
    authority: number,
    written: writtenOn(pnReceived?.pn, papers),
  })),
  tripAuthorityRewritten: amend(
    ({ fact: { lastVehicle, papers }, number }, { request, written, rewritten }) => ({
      request: request && { ...request, lastVehicle },
      lastVehicle,
      authority: number,
      written: writtenOn(written?.pn, papers),
      rewritten: rewritten + 1,
    }),
  ),
  tripPermissionCancelled: amend(),
  tripHandedAuthority: amend(({ fact: { stages, lastVehicle } }, working) => ({
    ...told(working),
    stages,
    lastVehicle,
    shunting: false,
  })),
  tripShuntingBegan: amend(() => ({ shunting: true })),
  tripShuntingEnded: amend(() => ({ shunting: false })),
  tripWithdrawn: givenUp,
  tripTurnedBack: givenUp,
  // Closing a trip that has come home leaves its code as it was, so that it can be shown again.
  tripClosed: amend((_, { workedBy, home, until }) => ({
    ...NO_AUTHORITY,
    workedBy,
    ...(home && { until }),
  })),
  tripAskingDropped: amend(),
  tripCutOff: amend(),
  tripInTouch: amend(),
}
