import { checkPnGiven, checkPnReceived, type ReceivedPn } from '../../kernel/private-numbers'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Check } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { FormId } from '../../rulebook/schema'
import {
  hopsBetween,
  isOutward,
  isStopBoard,
  neighboursOf,
  sectionOf,
  STATION,
  type Hop,
} from '../../station/lines'
import type { Means } from '../../station/setup'
import { fromSm, lastPilotByNow, NOTHING_SAID, writeAuthority, type Dictation } from '../device/public'
import { carriedAlong, formFor, formToCarry, shuntingHop, slowerOf } from '../pilots/public'
import { meansNamed, messageOn, type TripRule, type TripCase } from './case'
import type { Formation, MoveRequest, Stage, Working } from './state'
import { lineOfTrip, nextStage, propulsionKnownTo, stagesFor } from './working'

// Asking the SM, and writing what the SM then gives.

/** The next places that need a permission, the one on the way to the work first. */
export function placesToAskFor(working: Working): string[] {
  const line = lineOfTrip(working.trip)
  const onward = hopsBetween(line, working.at, working.trip.boundFor)[0]
  const likeliest =
    onward && isOutward(onward) && (!working.cameBy || isOutward(working.cameBy)) ? onward.to : undefined
  return neighboursOf(line, working.at)
    .filter((place) => place !== nextStage(working)?.to)
    .sort((one, other) => Number(other === likeliest) - Number(one === likeliest))
}

export interface Paperwork {
  hop: Hop
  /** Null where the section is block-worked, or an operating in-charge writes it. */
  form: FormId | null
  lastMove: boolean
  operatingInCharge: boolean
}

/** What this in-charge has to write for a move. The situation chooses, as it does at the station. */
export function paperworkFor({ trip, at }: Pick<Working, 'trip' | 'at'>, to: string): Paperwork | null {
  const line = lineOfTrip(trip)
  const [hop] = hopsBetween(line, at, to)
  if (!hop) return null
  const form = formFor(line, hop)
  const { wording } = form ? formToCarry(line, form, hop) : {}
  const says = (blank: string): boolean =>
    wording?.signer === 'pilot-in-charge' && wording.body.some((text) => text.includes(`{${blank}}`))
  return {
    hop,
    form: says('pn') ? form : null,
    lastMove: says('lastTime'),
    operatingInCharge: says('theirPn'),
  }
}

export const paperworkOf = ({ working }: TripCase): Paperwork | null =>
  working.request && paperworkFor(working, working.request.to)

export const askToMove: TripRule<'askToMove', { request: MoveRequest }> = {
  checks: {
    nextPlace: ({ working, command }) =>
      placesToAskFor(working).includes(command.request.to)
        ? null
        : refuse(phrase('trip.notNextPlace'), ['XVII.III.ii']),
    lastVehicleGiven: ({ command }) =>
      needed(command.request.lastVehicle === '', 'lastVehicle', 'XVII.B.4.i'),
    loadGiven: ({ working, command: { request } }) =>
      needed(goesBack(working, request.to) && request.load === '', 'load', 'XVII.B.4.i'),
  },
  facts: ({ working, command: { request } }) => {
    const known = propulsionKnownTo(working, request.to, request.lastVehicle)
    return [
      {
        type: 'tripAsked',
        request: { ...request, propulsion: slowerOf(known ?? 'leading', request.propulsion) },
      },
    ]
  },
}

export const goesBack = ({ trip, at }: Working, to: string): boolean =>
  sectionOf(lineOfTrip(trip), at).from === to

/** From a siding that has an operating in-charge, it is that person who asks the SM and lets the pilot go (II(iv)). */
export const postPermits = (working: Working, to: string): boolean =>
  goesBack(working, to) && sectionOf(lineOfTrip(working.trip), working.at).system === 'in-charge'

export const dropAsking: TripRule<'dropAsking'> = { checks: {}, facts: () => [{ type: 'tripAskingDropped' }] }

export interface Filling extends Omit<Dictation, 'pn'> {
  operatingInCharge: ReceivedPn
}

interface Permission extends Filling {
  pn: string
  /** Where this in-charge writes nothing: that the signal is off, or the other's paper is in the Loco Pilot's hands. */
  authorityGiven: boolean
}

const smsPn = (
  { position, working, command }: TripCase<{ pn: string }>,
  clause: 'XVII.B.4.ii' | 'XVII.O.iv',
): Refusal | null => checkPnReceived(position, fromSm({ name: working.trip.station }, command.pn), [clause])

/** Of whichever form this in-charge has to write. */
export const BLANKS_FILLED: Record<string, Check<TripCase<Filling>>> = {
  meansNamed: (subject) => (paperworkOf(subject)?.form ? meansNamed(subject) : null),
  lastPilotReadOut: (subject) =>
    needed(
      paperworkOf(subject)?.lastMove === true && subject.command.lastMove === null,
      'lastMove',
      'XVII.B.4.iii',
    ),
  lastPilotByNow,
  operatingInChargeNamed: (subject) => {
    const { pn, from } = subject.command.operatingInCharge
    return needed(
      paperworkOf(subject)?.operatingInCharge === true && (pn === '' || from === ''),
      'operatingInCharge',
      'XVII.II.ii',
    )
  },
}

export const enterPermission: TripRule<'enterPermission', Permission> = {
  checks: {
    smsPn: (subject) => (paperworkOf(subject)?.form ? smsPn(subject, 'XVII.B.4.ii') : null),
    ...BLANKS_FILLED,
    authorityGiven: (subject) =>
      needed(
        !paperworkOf(subject)?.form && !subject.command.authorityGiven,
        'authorityGiven',
        'XVII.II.iv',
        'XVII.II.v',
      ),
  },
  facts: (subject) => {
    const { working, command } = subject
    const paperwork = paperworkOf(subject)
    if (!paperwork || !working.request) return []
    const { hop, form } = paperwork
    const { trip, request } = working
    const line = lineOfTrip(trip)
    const stages = carriedAlong(line, null, [
      ...stagesFor(line, hop, request.propulsion, 'leading'),
      ...working.stages,
    ])
    if (!form) return [{ type: 'tripPermitted', ...NOTHING_SAID, stages, papers: [] }]
    const movement = {
      ...trip,
      lastVehicle: request.lastVehicle,
      hop,
      operatingInCharge: command.operatingInCharge,
    }
    return [
      {
        type: 'tripPermitted',
        pnGiven: null,
        pnReceived: fromSm(line, command.pn),
        means: command.means,
        messages: { received: messageOn(working, 'permission', hop) },
        stages,
        papers: [writeAuthority(subject, line, form, movement, command)],
      },
    ]
  },
}

interface Cancellation {
  to: string
  /** The SM's PN for that permission. Empty if it was never heard. */
  theirPn: string
  pn: string
  means: Means | null
  notMoved: boolean
}

/** The station cancels a permission only on the in-charge's PN, whether or not it was ever entered here (Reading 2). */
export const agreeToCancel: TripRule<'agreeToCancel', Cancellation> = {
  checks: {
    nextPlace: ({ working, command }) =>
      needed(!placesToAskFor(working).includes(command.to), 'permittedTo', 'XVII.III.ii'),
    notMoved: ({ command }) => needed(!command.notMoved, 'notMoved', 'Reading.2'),
    smsPn: (subject) =>
      subject.command.theirPn
        ? smsPn({ ...subject, command: { pn: subject.command.theirPn } }, 'XVII.B.4.ii')
        : null,
    ownPn: (subject) => checkPnGiven(subject, subject.command.pn, 'Reading.2'),
    meansNamed,
  },
  facts: ({ working, command: { to, theirPn, pn, means } }) => {
    const hop = paperworkFor(working, to)?.hop
    if (!hop) return []
    return [
      {
        type: 'tripPermissionCancelled',
        to,
        pnGiven: pn,
        pnReceived: theirPn ? fromSm({ name: working.trip.station }, theirPn) : null,
        means,
        messages: {
          given: messageOn(working, 'withdrawn', hop),
          ...(theirPn && { received: messageOn(working, 'permission', hop) }),
        },
      },
    ]
  },
}

export function mayAskToShunt(working: Working): boolean {
  const line = lineOfTrip(working.trip)
  return (
    working.at !== STATION && !isStopBoard(line, working.at) && nextStage(working)?.sectionId !== working.at
  )
}

export const enterShuntingPn: TripRule<'enterShuntingPn', { pn: string }> = {
  checks: {
    inASiding: ({ working }) =>
      mayAskToShunt(working) ? null : refuse(phrase('refusal.shuntingNotAsked'), ['XVII.O.iv']),
    smsPn: (subject) => smsPn(subject, 'XVII.O.iv'),
  },
  facts: ({ working, command }) => [
    {
      type: 'tripShuntingBegan',
      ...NOTHING_SAID,
      pnReceived: fromSm({ name: working.trip.station }, command.pn),
      messages: { received: messageOn(working, 'shunting', shuntingHop(working.at)) },
    },
  ],
}

export const reportShuntingOver: TripRule<
  'reportShuntingOver',
  { pn: string; means: Means | null; sectionClear: boolean }
> = {
  checks: {
    sectionClear: ({ command }) => needed(!command.sectionClear, 'backInside', 'XVII.O.iv'),
    ownPn: (subject) => checkPnGiven(subject, subject.command.pn, 'XVII.O.iv'),
    meansNamed,
  },
  facts: ({ working, command: { pn, means } }) => [
    {
      type: 'tripShuntingEnded',
      pnGiven: pn,
      pnReceived: null,
      means,
      messages: { given: messageOn(working, 'shunting-over', shuntingHop(working.at)) },
    },
  ],
}

export const noteNoCommunication: TripRule<'noteNoCommunication'> = {
  checks: {},
  facts: () => [{ type: 'tripCutOff' }],
}
export const noteInTouch: TripRule<'noteInTouch'> = { checks: {}, facts: () => [{ type: 'tripInTouch' }] }

/** The SM's written authority takes the pilot all the way home, with nobody to report to on the way (Reading 7). */
export const takeWrittenAuthority: TripRule<
  'takeWrittenAuthority',
  Formation & { serial: string; inHand: boolean }
> = {
  checks: {
    inHand: ({ command }) => needed(!command.inHand, 'writtenAuthority', 'XVII.B.6.ii', 'XVII.B.6.iii'),
  },
  facts: ({ working: { trip, at, cameBy }, command: { serial, lastVehicle, propulsion } }) => {
    const stages = hopsBetween(lineOfTrip(trip), at, STATION).map((hop): Stage => ({
      ...hop,
      reported: false,
      propulsion,
    }))
    return [
      {
        type: 'tripHandedAuthority',
        serial,
        lastVehicle,
        stages: carriedAlong(lineOfTrip(trip), cameBy, stages),
      },
    ]
  },
}
