import { checkPnGiven, checkPnReceived } from '../../kernel/private-numbers'
import { needed, refuse } from '../../kernel/refusal'
import type { Check } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { isStopBoard, placeName, STATION } from '../../station/lines'
import type { Means } from '../../station/setup'
import { fromSm, NOTHING_SAID } from '../device/public'
import { goesStraightOn, pushes, reverses } from '../pilots/public'
import { meansNamed, messageOn, type TripRule, type TripCase } from './case'
import type { Formation, Working } from './state'
import { lineOfTrip, nextStage, tripSection } from './working'

// Leaving, arriving, and telling the SM of it.

/** The siding whose memo must be got before going in, if it is not already in hand. */
export function memoToGet(working: Working): string | null {
  const stage = nextStage(working)
  const entering = stage?.to === stage?.sectionId && tripSection(working.trip, stage?.to ?? '')?.ownEngines
  return stage && entering && !working.memoOf.includes(stage.to) ? stage.to : null
}

/** The memo is handed back only on leaving that siding for the station's side. */
export function memoToReturn(working: Working): string | null {
  const stage = nextStage(working)
  return stage && stage.from === stage.sectionId && working.memoOf.includes(working.at) ? working.at : null
}

const named = ({ trip }: Working, place: string): { siding: string } => ({
  siding: placeName(lineOfTrip(trip), place),
})

export const noteMemo: TripRule<'noteMemo'> = {
  checks: {
    due: ({ working }) =>
      (working.phase === 'running' ? memoToGet(working) : memoToReturn(working))
        ? null
        : refuse(phrase('refusal.alreadyDone'), ['XVII.O.iii']),
  },
  facts: ({ working }) => {
    const held = working.phase === 'running'
    return [
      { type: 'tripMemoNoted', held, siding: (held ? memoToGet(working) : memoToReturn(working)) ?? '' },
    ]
  },
}

/** The way back of a round trip is never asked for, so nobody has yet said how the train is made up. */
export function needsFormation(working: Working): boolean {
  const [stage, { cameBy, trip }] = [nextStage(working), working]
  if (working.phase !== 'standing' || !stage || !cameBy) return false
  return reverses(cameBy, stage) || (pushes(cameBy) && !goesStraightOn(lineOfTrip(trip), cameBy, stage))
}

export const leave: TripRule<
  'leave',
  { pointsSecured: boolean; authorityHandedOver: boolean; formation: Formation | null }
> = {
  checks: {
    holdsAuthority: ({ working }) =>
      nextStage(working) ? null : refuse(phrase('trip.noAuthority'), ['XVII.B.4.iii', 'XVII.B.6.ii']),
    authorityAsAmended: ({ working }) =>
      working.written?.outdated ? refuse(phrase('trip.rewrite.outdated'), ['XVII.B.4.iii']) : null,
    memoHandedBack: ({ working }) =>
      memoToReturn(working)
        ? refuse(phrase('trip.memoNotReturned', named(working, working.at)), ['XVII.O.iii'])
        : null,
    formationGiven: ({ working, command }) =>
      needed(needsFormation(working) && !command.formation?.lastVehicle, 'lastVehicle', 'XVII.I.7'),
    pointsSecured: ({ working, command }) =>
      needed(working.at !== STATION && !command.pointsSecured, 'answer', 'XVII.I.4', 'XVII.B.4.iii'),
    authorityHandedOver: ({ command }) => needed(!command.authorityHandedOver, 'answer', 'XVII.B.4.iii'),
  },
  facts: ({ working, command: { formation } }) => [
    { type: 'tripLeft', ...(needsFormation(working) && formation && { formation }) },
  ],
}

/** A bare stop board has no points or fouling mark, and the station's points are the SM's. */
export function dutiesOnArriving(working: Working): { points: boolean; foulingMark: boolean } {
  const to = nextStage(working)?.to ?? STATION
  const board = isStopBoard(lineOfTrip(working.trip), to)
  return { points: !board && to !== STATION, foulingMark: !board }
}

interface Arrival {
  pointsSecured: boolean
  insideFoulingMark: boolean
  complete: boolean
  lastVehicle: string
}

export const reach: TripRule<'reach', Arrival> = {
  checks: {
    memoInHand: ({ working }) => {
      const siding = memoToGet(working)
      return siding ? refuse(phrase('trip.memoNotGot', named(working, siding)), ['XVII.O.iii']) : null
    },
    pointsSecured: ({ working, command }) =>
      needed(dutiesOnArriving(working).points && !command.pointsSecured, 'answer', 'XVII.I.4'),
    insideFoulingMark: ({ working, command }) =>
      needed(dutiesOnArriving(working).foulingMark && !command.insideFoulingMark, 'answer', 'XVII.I.5'),
  },
  facts: ({ command: { complete, lastVehicle } }) => [{ type: 'tripArrived', complete, lastVehicle }],
}

export const noteLineExamined: TripRule<'noteLineExamined', { by: string }> = {
  checks: { named: ({ command }) => needed(command.by === '', 'examinedBy', 'Reading.1') },
  facts: ({ command: { by } }) => [{ type: 'tripLineExamined', by }],
}

type Spoken = { pn: string; means: Means | null }

const ownPn: Check<TripCase<Spoken>> = (subject) => checkPnGiven(subject, subject.command.pn, 'XVII.B.2.i')

/** At the station it is for a pilot that does not come in, and the SM gives a PN in return. */
export const reportArrival: TripRule<'reportArrival', Spoken & { theirPn: string }> = {
  checks: {
    complete: ({ working }) =>
      working.home?.complete === false ? refuse(phrase('refusal.notComplete'), ['XVII.I.7']) : null,
    ownPn,
    meansNamed,
    smsPnInReturn: ({ position, working, command }) =>
      working.at === STATION
        ? checkPnReceived(position, fromSm({ name: working.trip.station }, command.theirPn), ['XVII.B.4.vii'])
        : null,
  },
  facts: ({ working, command: { pn, means, theirPn } }) => {
    const { cameBy, at, trip } = working
    if (!cameBy) return []
    const reply = at === STATION
    const messages = {
      given: messageOn(working, 'arrival', cameBy),
      ...(reply && { received: messageOn(working, 'arrival-reply', cameBy) }),
    }
    return [
      {
        type: 'tripReported',
        pnGiven: pn,
        means,
        messages,
        pnReceived: reply ? fromSm({ name: trip.station }, theirPn) : null,
      },
    ]
  },
}

/** An authority given up, before leaving or after. Away from the station, either takes the in-charge's PN (Reading 2). */
export const giveUpMove: TripRule<'giveUpMove', Spoken & { standsComplete: boolean }> = {
  checks: {
    away: ({ working }) =>
      working.at === STATION ? refuse(phrase('trip.closeInstead'), ['Reading.2']) : null,
    standsComplete: ({ command }) => needed(!command.standsComplete, 'standsComplete', 'Reading.2'),
    ownPn,
    meansNamed,
  },
  facts: ({ working, command: { pn, means } }) => {
    const stage = nextStage(working)
    const left = working.phase === 'running'
    if (!stage) return []
    const given = messageOn(working, left ? 'turned-back' : 'withdrawn', stage)
    return [
      {
        type: left ? 'tripTurnedBack' : 'tripWithdrawn',
        ...NOTHING_SAID,
        pnGiven: pn,
        means,
        messages: { given },
      },
    ]
  },
}

export const noteEngine: TripRule<'noteEngine', { engine: string }> = {
  checks: { named: ({ command }) => needed(command.engine === '', 'engine') },
  facts: ({ command: { engine } }) => [{ type: 'tripEngineChanged', engine }],
}

export const closeTrip: TripRule<'closeTrip', { reason: string }> = {
  checks: {
    explained: ({ working, command }) => needed(working.phase !== 'home' && command.reason === '', 'reason'),
  },
  facts: ({ command: { reason } }) => [{ type: 'tripClosed', reason }],
}
