import type { Entered, Evolve } from '../../kernel/effects'
import type { FactOf, Recorded } from '../../kernel/registry'
import { LIGHT_ENGINE } from '../../station/consist'
import { STATION, type PlaceId } from '../../station/lines'
import { put } from '../../station/setup'
import type { Instant } from '../../station/time'
import { findPilot, pilotBefore } from './decide'
import type { PilotFact } from './facts'
import { pushesAsOn } from './forecast'
import { pushes, slowerOf } from './formation'
import { legsAbandoned, legsTo, unusedOf } from './legs'
import { pilotMachine } from './machine'
import { keptFrom, type Leg, type Pilot } from './pilot'
import { recentAfter, sectionsAfter } from './remembered'
import type { PilotsState } from './state'
import { arrivalTakenBackBy, restored } from './take-back'

const without = (legs: Leg[], gone: Leg[]): Leg[] => legs.filter((leg) => !gone.includes(leg))

const SETTLED = {
  failedAt: null,
  doubtAt: null,
  reception: null,
  endorsement: null,
  withoutAuthority: false,
} as const

function reached(pilot: Pilot, place: PlaceId, standsIn: string | null, since: number): Partial<Pilot> {
  const legs = place === STATION ? [] : without(pilot.legs, legsTo(pilot, place))
  // On a round trip it has been to its siding without any report from there.
  const boundFor = [place, ...legsTo(pilot, place).map(({ to }) => to)].includes(pilot.boundFor)
    ? STATION
    : pilot.boundFor
  const last = pilot.formationKnown && legsTo(pilot, place).at(-1)
  const cameBy = last
    ? { sectionId: last.sectionId, from: last.from, to: last.to, propulsion: last.propulsion }
    : null
  const cameOn = legsTo(pilot, place).at(-1)?.rows
  return { ...SETTLED, at: place, standsIn, legs, cameBy, ...(cameOn && { cameOn }), boundFor, since }
}

/** At a bare stop board it may yet go on as it came, if the permission in hand is cancelled. */
const orderAfter = ({ standsIn, cameBy, exceptionalOrder }: Pilot, given: string): string =>
  given === '' && standsIn !== null && pushes(cameBy) ? exceptionalOrder : given

function carrying({ fact, number }: Recorded<PilotFact>): Partial<Pilot> {
  const order = 'papers' in fact && fact.papers.find((paper) => paper.kind === 'caution-order')
  return order ? { cautionOrder: { number: order.number, entry: number }, cautionOutdated: false } : {}
}

/** `changes` are to the pilot's particulars. Its phase is the machine's business. */
const amend =
  <Of extends PilotFact>(changes?: (entered: Entered<Of>, pilot: Pilot) => Partial<Pilot>) =>
  (entered: Entered<Of>): Partial<PilotsState> => {
    const { position } = entered
    const fact: PilotFact = entered.fact
    const before = pilotBefore(entered)
    const pilot = {
      memoAt: entered.happenedAt,
      ...before,
      ...changes?.(entered, before),
      ...carrying(entered),
    }
    const after = {
      ...pilot,
      phase: pilotMachine.after(before.phase, pilot, fact),
      keeps: keptFrom(position.setup, pilot.at),
    }
    const stillOut = ({ id, phase }: Pilot): boolean =>
      phase !== 'atStation' &&
      !('attached' in fact && id === fact.attached) &&
      !(fact.type === 'pilotArrived' && fact.copied?.wentOn && id === fact.pilotId)
    return {
      pilots: put(position.pilots, after).filter(stillOut),
      sections: sectionsAfter(position, entered, before),
      recent: recentAfter(position, fact),
    }
  }

/** A pilot already on the line keeps the time at which it set out. */
const sinceOf = ({ phase, since }: Pilot, happenedAt: Instant): Instant =>
  phase === 'atStation' || phase === 'standing' ? happenedAt : since

const givenUp = amend(({ happenedAt }, pilot) => ({
  ...SETTLED,
  since: happenedAt,
  legs: without(pilot.legs, legsAbandoned(pilot)),
}))
const inDoubt = amend<FactOf<'lastVehicleDiffered' | 'arrivedIncomplete'>>(({ fact, happenedAt }) => ({
  stoppedAt: happenedAt,
  failedAt: null,
  doubtAt: fact.place,
}))

export const EVOLVE: Evolve<PilotFact> = {
  pilotPermitted: amend(({ fact: { legs, dispatch, pushing }, happenedAt }, pilot) => ({
    since: sinceOf(pilot, happenedAt),
    legs,
    trip: dispatch ? (legs[0]?.serial ?? null) : pilot.trip,
    boundFor: dispatch?.boundFor ?? pilot.boundFor,
    lastVehicle: legs[0]?.lastVehicle ?? pilot.lastVehicle,
    formationKnown: true,
    pushesAs: pushesAsOn(pilot, legs),
    exceptionalOrder: orderAfter(pilot, pushing?.exceptionalOrder ?? ''),
  })),
  assistanceSent: amend(({ fact: { legs, assisting }, happenedAt }, pilot) => ({
    since: sinceOf(pilot, happenedAt),
    legs,
    party: assisting.party,
    boundFor: STATION,
    formationKnown: false,
  })),
  moveRecorded: amend(({ fact: { legs, standsIn, basis }, happenedAt }, pilot) => ({
    since: happenedAt,
    legs,
    standsIn,
    stabled: false,
    formationKnown: pilot.formationKnown && pushes(legs[0]),
    withoutAuthority: pilot.withoutAuthority || basis === 'without-authority',
    boundFor: STATION,
  })),
  shuntingBegan: amend(({ fact: { legs }, happenedAt }, pilot) => ({
    since: sinceOf(pilot, happenedAt),
    legs,
  })),
  shuntingEnded: amend(({ happenedAt }, { legs }) => ({ since: happenedAt, legs: legs.slice(1) })),
  pilotLeft: amend(({ happenedAt }) => ({ since: happenedAt, stabled: false })),
  authorityCancelled: givenUp,
  pilotTurnedBack: givenUp,
  unusedAuthorityCancelled: amend(({ fact }, pilot) => ({
    legs: without(pilot.legs, unusedOf(pilot, fact.permission)),
  })),
  pilotReceived: amend(({ fact: { line }, number: entry }) => ({ reception: { line, entry } })),
  pilotArrived: amend(({ fact: { place, standsIn, lastVehicle }, happenedAt }, pilot) => ({
    ...reached(pilot, place, standsIn, happenedAt),
    lastVehicle,
    stabled: false,
  })),
  lineExamined: amend(({ fact, happenedAt }, pilot) => reached(pilot, fact.place, fact.standsIn, happenedAt)),
  lastVehicleDiffered: inDoubt,
  arrivedIncomplete: inDoubt,
  adviceCorrected: amend(({ fact: { lastVehicle } }, pilot) => {
    const advised = legsTo(pilot, pilot.doubtAt ?? pilot.at)
    return {
      legs: pilot.legs.map((leg) => (advised.includes(leg) ? { ...leg, lastVehicle } : leg)),
      doubtAt: null,
      // It arrived when it did, whenever the wrong advice was entered.
      stoppedAt: 0,
    }
  }),
  arrivalTakenBack: amend((entered, pilot) => {
    const undone = arrivalTakenBackBy(entered)
    return undone ? restored(undone, pilot) : {}
  }),
  pilotFailed: amend(({ fact, happenedAt }) => ({ failedAt: fact.where, stoppedAt: happenedAt })),
  sidingMemoNoted: amend(({ fact, happenedAt }) => ({ holdsSidingMemo: fact.held, memoAt: happenedAt })),
  inChargeRelieved: amend(({ fact: { inCharge }, happenedAt }) => ({
    inCharge,
    stabled: false,
    changedAt: happenedAt,
  })),
  engineChanged: amend(({ fact: { engine }, happenedAt }) => ({ engine, changedAt: happenedAt })),
  pilotStabled: amend(({ happenedAt }) => ({ stabled: true, stoppedAt: happenedAt })),
  engineLeft: amend(({ happenedAt }) => ({
    since: happenedAt,
    lastVehicle: LIGHT_ENGINE,
    stabled: true,
    boundFor: STATION,
  })),
  pilotsCoupled: amend(({ position, fact: { engine, lastVehicle, legs, attached } }, { pushesAs }) => ({
    engine,
    lastVehicle,
    legs,
    cameBy: null,
    formationKnown: false,
    pushesAs: slowerOf(pushesAs, findPilot(position, attached)?.pushesAs ?? 'pushing'),
  })),
  cautionOrderReissued: amend(),
}
