import type { Entered, Evolve } from '../../kernel/effects'
import { advance } from '../../kernel/matters'
import type { FactOf } from '../../kernel/registry'
import { LIMITS } from '../../station/limits'
import type { PushBackFact } from './facts'
import { pushBackMachine } from './machine'
import { pushBackBefore, unopenedPushBack } from './push-back'
import { isSameTrain } from './request'
import type { PushBack, PushBackState, StandingTrain } from './state'

/** A train stays in sight while it may be standing, and leaves the list once anything newer is known of it. */
function standingAfter(
  { position, fact, number }: Entered<PushBackFact>,
  { request }: PushBack,
): StandingTrain[] {
  const { on, train } = request
  // A train that has been pushed part of the way is no longer where it asked from.
  const km = fact.type === 'pushBackEnded' ? null : request.km
  const stands = 'standing' in fact && fact.standing ? [{ id: number, on, train, km }] : []
  return [...position.standingTrains.filter((one) => !isSameTrain(one, request)), ...stands].slice(
    -LIMITS.reminders,
  )
}

const amend =
  <Of extends PushBackFact>(changes?: (entered: Entered<Of>, pushBack: PushBack) => Partial<PushBack>) =>
  (entered: Entered<Of>): PushBackState => {
    const { position, fact } = entered
    const before = pushBackBefore(position, fact)
    const after = { ...before, ...changes?.(entered, before) }
    return {
      pushBacks: advance(pushBackMachine, position.pushBacks, after, fact),
      standingTrains: standingAfter(entered, after),
    }
  }

const opened = amend<FactOf<'pushBackAsked' | 'pushBackExempt' | 'pushBackUnasked'>>(
  ({ fact, happenedAt }) => ({ id: fact.pushBackId, reason: fact.reason, since: happenedAt }),
)

export const EVOLVE: Evolve<PushBackFact> = {
  pushBackAsked: opened,
  pushBackExempt: opened,
  pushBackUnasked: opened,
  pushBackRefused: (entered) => ({
    standingTrains: standingAfter(entered, unopenedPushBack(entered.fact.request)),
  }),
  pushBackTrainGone: ({ position, fact }) => ({
    standingTrains: position.standingTrains.filter(({ id }) => id !== fact.standingId),
  }),
  pushBackCorrected: amend(({ fact: { request } }) => ({ request })),
  pushBackGateClosed: amend(({ fact: { gate, gateman }, happenedAt: at }, { gates }) => ({
    gates: [...gates, { gate, gateman, at }],
  })),
  pushBackPartyAnswered: amend(({ fact: { partyId, warned } }, { parties }) => ({
    parties: [...parties.filter((one) => one.partyId !== partyId), { partyId, warned }],
  })),
  pushBackShortOfSpot: amend(({ fact: { reportId, km } }, { shortOf }) => ({
    shortOf: [...shortOf, { reportId, km }],
  })),
  pushBackPermitted: amend(({ fact: { pnGiven, pnReceived, speed }, number: entry, happenedAt: at }) => ({
    since: at,
    permission: { entry, at, pn: pnGiven ?? pnReceived?.pn ?? '', speed },
  })),
  pushBackCrewTold: amend(({ number: entry, happenedAt: at }) => ({ crewTold: { entry, at } })),
  pushBackAdmitted: amend(({ fact: { line }, number: entry, happenedAt }) => ({
    since: happenedAt,
    reception: { entry, line },
  })),
  pushBackIncomplete: amend(({ happenedAt }) => ({ since: happenedAt, reception: null })),
  pushBackDropped: amend(),
  pushBackWithoutPermission: amend(),
  pushBackArrived: amend(),
  pushBackLineExamined: amend(),
  pushBackEnded: amend(),
}
