import { checkPnReceived } from '../../kernel/private-numbers'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Rule, Timed } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { placeName, STATION, type PlaceId } from '../../station/lines'
import { wholeMinute } from '../../station/time'
import { timeInOrder, type ForPilot, type PilotCase } from './case'
import { clausesOf } from './clauses'
import { onlyKeptBy } from './holds'
import { mustNotLeave, nextLeg, unusedLegs } from './legs'
import { checkClear } from './line-checks'
import { pilotName, type Leg, type Pilot } from './pilot'

export interface Depart extends ForPilot, Timed {
  type: 'depart'
  to: PlaceId
  acknowledged: boolean
}

export interface CancelAuthority extends ForPilot {
  type: 'cancelAuthority'
  paperWithdrawn: boolean
  /** The in-charge's PN, needed away from the station. */
  theirPn: string
  reason: string
}

export interface CancelUnused extends Omit<CancelAuthority, 'type'> {
  type: 'cancelUnused'
  /** Any section of the authority. */
  sectionId: string
}

/** The Loco Pilot acknowledges each written authority once; a round trip's way back is on the same paper. */
export function needsAcknowledgement(pilot: Pilot): boolean {
  const leg = nextLeg(pilot)
  return Boolean(leg?.form) && leg?.part !== 'back'
}

function holdsAuthority({ position, pilot, command }: PilotCase<Depart>): Refusal | null {
  if (nextLeg(pilot)?.to === command.to) return null
  const reason = phrase('refusal.noAuthority', {
    pilot: pilotName(pilot),
    place: placeName(position.setup, command.to),
  })
  return refuse(reason, ['XVII.B.4.iii', 'XVII.III.ii'])
}

function acknowledged({ pilot, command }: PilotCase<Depart>): Refusal | null {
  const leg = nextLeg(pilot)
  return leg
    ? needed(needsAcknowledgement(pilot) && !command.acknowledged, 'acknowledged', clausesOf(leg).authority)
    : null
}

function notIntoFailure({ position, pilot, command }: PilotCase<Depart>): Refusal | null {
  const leg = nextLeg(pilot)
  const failedAt =
    leg?.from === STATION && leg.form && leg.part === 'single' && position.failures[leg.sectionId]
  if (!failedAt || (command.happenedAt && command.happenedAt <= wholeMinute(failedAt))) return null
  return refuse(phrase('refusal.departInFailure'), ['XVII.B.6.i', 'XVII.B.6.iv', 'Reading.15'], 'time')
}

/** The way back of a round trip needs no permission, so two that share the section must still take turns. */
function noOtherMoving({ position, pilot }: PilotCase<Depart>): Refusal | null {
  const back = pilot.legs.slice(0, 1).filter(({ part }) => part === 'back')
  return checkClear(
    position,
    back,
    (other, { sectionId }) =>
      other.id !== pilot.id && other.phase !== 'standing' && !onlyKeptBy(other).includes(sectionId),
    [],
  )
}

function stillGood({ pilot }: PilotCase<Depart>): Refusal | null {
  return mustNotLeave(pilot)
    ? refuse(phrase('refusal.doNotUse', { pilot: pilotName(pilot) }), ['Precaution.7', 'Reading.2'])
    : null
}

export const depart: Rule<PilotCase<Depart>> = {
  checks: { holdsAuthority, stillGood, noOtherMoving, notIntoFailure, acknowledged, timeInOrder },
  facts: ({ pilot, command: { happenedAt } }) => [
    { type: 'pilotLeft', pilotId: pilot.id, acknowledged: needsAcknowledgement(pilot), happenedAt },
  ],
}

export const cancelAuthority: Rule<PilotCase<CancelAuthority>> = {
  checks: {
    paperWithdrawn: ({ command }) => needed(!command.paperWithdrawn, 'paperWithdrawn', 'Reading.2'),
    inChargeGavePn: ({ position, pilot, command }) =>
      pilot.at === STATION
        ? null
        : checkPnReceived(position, { pn: command.theirPn, from: pilot.inCharge.name }, ['Reading.2']),
  },
  facts: ({ pilot, command }) => [
    {
      type: 'authorityCancelled',
      pilotId: pilot.id,
      reason: command.reason,
      pnReceived: pilot.at === STATION ? null : { pn: command.theirPn, from: pilot.inCharge.name },
    },
  ],
}

const unusedIn = ({ pilot, command }: PilotCase<CancelUnused>): Leg | undefined =>
  unusedLegs(pilot).find(({ sectionId }) => sectionId === command.sectionId)

/** For a pilot that went another way. Wherever it now is, its in-charge answers for the paper (Reading 27). */
export const cancelUnused: Rule<PilotCase<CancelUnused>> = {
  checks: {
    holdsOne: (subject) =>
      unusedIn(subject) ? null : refuse(phrase('refusal.noUnusedAuthority'), ['Reading.27']),
    paperWithdrawn: ({ command }) => needed(!command.paperWithdrawn, 'unusedWithdrawn', 'Reading.27'),
    inChargeGavePn: ({ position, pilot, command }) =>
      checkPnReceived(position, { pn: command.theirPn, from: pilot.inCharge.name }, ['Reading.27']),
  },
  facts: (subject) => {
    const {
      pilot,
      command: { theirPn: pn, reason },
    } = subject
    const leg = unusedIn(subject)
    const pnReceived = { pn, from: pilot.inCharge.name }
    return leg
      ? [
          {
            type: 'unusedAuthorityCancelled',
            pilotId: pilot.id,
            permission: leg.permission,
            reason,
            pnReceived,
          },
        ]
      : []
  },
}
