import type { Recorded } from '../../kernel/facts'
import { advance } from '../../kernel/matters'
import type { Position } from '../../kernel/position'
import { LIMITS } from '../../station/limits'
import type { PushBackFact } from './facts'
import { pushBackMachine } from './machine'
import { findPushBack, unopenedPushBack, type PushBack } from './push-back'
import { isSameTrain } from './request'

function amended(pushBack: PushBack, { fact, number, happenedAt: at }: Recorded<PushBackFact>): PushBack {
  switch (fact.type) {
    case 'pushBackAsked':
    case 'pushBackExempt':
    case 'pushBackUnasked':
      return { ...pushBack, id: fact.pushBackId, reason: fact.reason, since: at }
    case 'pushBackCorrected':
      return { ...pushBack, request: fact.request }
    case 'pushBackGateClosed':
      return { ...pushBack, gates: [...pushBack.gates, { gate: fact.gate, gateman: fact.gateman, at }] }
    case 'pushBackPartyAnswered': {
      const others = pushBack.parties.filter(({ partyId }) => partyId !== fact.partyId)
      return { ...pushBack, parties: [...others, { partyId: fact.partyId, warned: fact.warned }] }
    }
    case 'pushBackShortOfSpot':
      return { ...pushBack, shortOf: [...pushBack.shortOf, { reportId: fact.reportId, km: fact.km }] }
    case 'pushBackPermitted': {
      const pn = fact.pnGiven ?? fact.pnReceived?.pn ?? ''
      return { ...pushBack, since: at, permission: { entry: number, at, pn, speed: fact.speed } }
    }
    case 'pushBackCrewTold':
      return { ...pushBack, crewTold: { entry: number, at } }
    case 'pushBackAdmitted':
      return { ...pushBack, since: at, reception: { entry: number, line: fact.line } }
    case 'pushBackIncomplete':
      return { ...pushBack, since: at, reception: null }
    default:
      return pushBack
  }
}

/** The push-back that an entry speaks of, as it stood before the entry. */
export function pushBackBefore(position: Position, fact: PushBackFact): PushBack {
  const open = 'pushBackId' in fact ? findPushBack(position, fact.pushBackId) : undefined
  const pushBack = open ?? ('request' in fact && unopenedPushBack(fact.request))
  if (!pushBack) throw new Error('That push-back is not open')
  return pushBack
}

export function applyToPushBacks(position: Position, entry: Recorded<PushBackFact>): Position {
  const { fact, number } = entry
  if (fact.type === 'pushBackTrainGone')
    return { ...position, standingTrains: position.standingTrains.filter(({ id }) => id !== fact.standingId) }
  const pushBack = amended(pushBackBefore(position, fact), entry)
  const { on, train, km } = pushBack.request
  // A train that has been pushed part of the way is no longer where it asked from.
  const stands =
    'standing' in fact && fact.standing
      ? [{ id: number, on, train, km: fact.type === 'pushBackEnded' ? null : km }]
      : []
  const others = position.standingTrains.filter((one) => !isSameTrain(one, pushBack.request))
  return {
    ...position,
    standingTrains: [...others, ...stands].slice(-LIMITS.reminders),
    pushBacks:
      fact.type === 'pushBackRefused'
        ? position.pushBacks
        : advance(pushBackMachine, position.pushBacks, pushBack, entry),
  }
}
