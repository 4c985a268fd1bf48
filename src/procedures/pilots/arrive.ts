import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Rule, Stated, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { english, phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { isSameVehicle } from '../../station/consist'
import { isStopBoard, placeName, STATION, type PlaceId } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { wholeMinute, type Instant } from '../../station/time'
import { timeInOrder, type ForPilot, type PilotCase } from './case'
import { clausesOf } from './clauses'
import { advisedLastVehicle, hasNotLeft, legsTo, unusedLegs } from './legs'
import { pilotName, type Leg, type Pilot } from './pilot'
import { bySignal, lineChosen, routeSet, type Admitted } from './receive'
import { confirmationOf, vouchingChecks, type Demand, type Vouching } from './vouching'

interface HandingBack {
  /** Asked of a misrouted pilot that reaches the station with an authority that it never used. */
  unusedHandedBack?: boolean
}

export interface Arrive extends ForPilot, Timed, HandingBack {
  type: 'arrive'
  place: PlaceId
  /** Complete, inside the fouling mark, with the line behind clear. Null until the in-charge has said. */
  complete: boolean | null
  /** As seen on arrival; null if it is the one advised, or was not noted. */
  lastVehicle: string | null
  /** For a pilot whose leaving was not reported. */
  leftAt: Instant | null
  vouching: Vouching | null
  /** What is missing, if it is not complete. */
  note: string
  /** For a pilot that is admitted and arrives at the station in one go. */
  admitted?: Admitted
}

export interface CorrectAdvice extends ForPilot {
  type: 'correctAdvice'
  lastVehicle: string
  reason: string
}

export interface ReportLineExamined extends ForPilot, Timed, HandingBack {
  type: 'reportLineExamined'
  examinedBy: string
  lineClear: boolean
}

type Arrival = PilotCase<Arrive>

/** A bare stop board has no standing room, so the pilot is still in the section that it came by (Reading 4). */
export function standsInOnReaching(setup: Setup, pilot: Pilot, place: PlaceId): string | null {
  return isStopBoard(setup, place) ? (legsTo(pilot, place).at(-1)?.sectionId ?? null) : null
}

export function arrivalClauses(pilot: Pilot, place: PlaceId): ClauseId[] {
  const leg = legsTo(pilot, place).at(-1)
  if (!leg) return []
  const { arrival, arrivalByPn } = clausesOf(leg)
  return [...new Set([arrival, arrivalByPn])]
}

/** A report needs a PN or a signature when it completes a row or frees a section. */
export function arrivalDemand(pilot: Pilot, place: PlaceId): Demand {
  const legs = legsTo(pilot, place)
  const counts = legs.some(({ part }) => part !== 'out') || (legs.length > 0 && pilot.standsIn !== null)
  return counts ? { place, clauses: arrivalClauses(pilot, place) } : null
}

function expectedThere({ position, pilot, command }: Arrival): Refusal | null {
  const name = pilotName(pilot)
  if (hasNotLeft(pilot)) return refuse(phrase('refusal.notLeft', { pilot: name }), ['XVII.I.2', 'Reading.3'])
  if (legsTo(pilot, command.place).length > 0) return null
  const place = placeName(position.setup, command.place)
  return refuse(phrase('refusal.noAuthority', { pilot: name, place }), ['XVII.B.4.ii', 'Reading.14'])
}

function complete({ pilot, command }: Arrival): Refusal | null {
  const clauses = arrivalClauses(pilot, command.place).slice(0, 1)
  return command.complete === false
    ? refuse(phrase('refusal.notComplete'), [...clauses, 'XVII.I.7', 'Reading.1'], 'arrival')
    : needed(command.complete === null, 'arrival', ...clauses)
}

export function mismatchOf(
  pilot: Pilot,
  { place, lastVehicle: seen }: Pick<Arrive, 'place' | 'lastVehicle'>,
): { advised: string; seen: string } | null {
  const advised = advisedLastVehicle(pilot, place)
  return advised && seen && !isSameVehicle(advised, seen) ? { advised, seen } : null
}

function lastVehicleAgrees({ pilot, command }: Arrival): Refusal | null {
  const mismatch = mismatchOf(pilot, command)
  const clauses = arrivalClauses(pilot, command.place).slice(0, 1)
  return (
    mismatch && refuse(phrase('refusal.lastVehicleDiffers', mismatch), [...clauses, 'Reading.1'], 'arrival')
  )
}

function adviceSettled({ pilot, command }: Arrival): Refusal | null {
  return pilot.phase === 'lastVehicleInDoubt' && command.complete !== false
    ? refuse(phrase('turn.lastVehicleInDoubt', { pilot: pilotName(pilot) }), [
        'Reading.1',
        ...arrivalClauses(pilot, command.place),
      ])
    : null
}

function leftInOrder(subject: Arrival): Refusal | null {
  const { moment, command } = subject
  const { leftAt, happenedAt } = command
  return leftAt &&
    (checkNotBefore(subject.pilot.since, { ...subject, command: { happenedAt: leftAt } }) ??
      leftAt > wholeMinute(happenedAt ?? moment.now))
    ? refuse(phrase('refusal.leftOutOfOrder'), ['Precaution.9'], 'leftAt')
    : null
}

/** A check of the admission, where one is told with the arrival. */
const ifAdmitted =
  (check: (pilot: Pilot, admitted: Admitted) => Refusal | null) =>
  ({ pilot, command: { place, admitted } }: Arrival): Refusal | null =>
    admitted && place === STATION ? check(pilot, admitted) : null

const admission = ({ pilot, command: { place, admitted, happenedAt } }: Arrival): Stated[] =>
  admitted && place === STATION && !(lineChosen(pilot, admitted) ?? routeSet(pilot, admitted))
    ? [{ ...bySignal(pilot, admitted), happenedAt }]
    : []

/** A train that is short, or ends in another vehicle, may have left wagons on the line. That must be written down. */
function doubts(subject: Arrival): Stated[] {
  const { pilot, command } = subject
  if (expectedThere(subject) ?? timeInOrder(subject)) return []
  const report = { pilotId: pilot.id, place: command.place, happenedAt: command.happenedAt }
  if (command.complete === false)
    return [...admission(subject), { type: 'arrivedIncomplete', ...report, note: command.note }]
  const mismatch = pilot.phase !== 'lastVehicleInDoubt' && mismatchOf(pilot, command)
  return mismatch ? [...admission(subject), { type: 'lastVehicleDiffered', ...report, ...mismatch }] : []
}

/** A trip ends at the station, so what was never used is cancelled there, and not merely let go (Reading 27). */
export const unusedOnReaching = (pilot: Pilot, place: PlaceId): Leg[] =>
  place === STATION ? unusedLegs(pilot) : []

const handedBack = (pilot: Pilot, place: PlaceId, { unusedHandedBack }: HandingBack): Refusal | null =>
  needed(
    unusedHandedBack === false && unusedOnReaching(pilot, place).length > 0,
    'unusedHandedBack',
    'Reading.27',
  )

const cancellations = (pilot: Pilot, place: PlaceId): Stated[] =>
  [...new Set(unusedOnReaching(pilot, place).map(({ permission }) => permission))].map((permission) => ({
    type: 'unusedAuthorityCancelled',
    pilotId: pilot.id,
    permission,
    reason: english('arrive.neverUsed'),
    pnReceived: null,
  }))

export const arrive: Rule<Arrival> = {
  checks: {
    expectedThere,
    adviceSettled,
    lineChosen: ifAdmitted(lineChosen),
    routeSet: ifAdmitted(routeSet),
    complete,
    lastVehicleAgrees,
    ...vouchingChecks<Arrival>(({ pilot, command }) => arrivalDemand(pilot, command.place)),
    unusedHandedBack: ({ pilot, command }) => handedBack(pilot, command.place, command),
    timeInOrder,
    leftInOrder,
  },
  facts: (subject) => {
    const { position, pilot, command } = subject
    const { place, leftAt, happenedAt } = command
    return [
      ...admission(subject),
      ...cancellations(pilot, place),
      {
        type: 'pilotArrived',
        asksSecuring: true,
        pilotId: pilot.id,
        place,
        standsIn: standsInOnReaching(position.setup, pilot, place),
        leftAt,
        lastVehicle: command.lastVehicle ?? advisedLastVehicle(pilot, place),
        confirmation: arrivalDemand(pilot, place) && confirmationOf(subject, place),
        happenedAt,
      },
    ]
  },
  factsIfRefused: doubts,
}

export const correctAdvice: Rule<PilotCase<CorrectAdvice>> = {
  checks: {
    lastVehicleAdvised: ({ command }) => needed(command.lastVehicle === '', 'lastVehicle', 'Reading.1'),
  },
  facts: ({ pilot, command: { lastVehicle, reason } }) => [
    { type: 'adviceCorrected', pilotId: pilot.id, lastVehicle, reason },
  ],
}

export const reportLineExamined: Rule<PilotCase<ReportLineExamined>> = {
  checks: {
    examinerNamed: ({ command }) => needed(command.examinedBy === '', 'examinedBy', 'Reading.1'),
    lineClear: ({ command }) => needed(!command.lineClear, 'lineClear', 'Reading.1'),
    unusedHandedBack: ({ pilot, command }) => handedBack(pilot, pilot.doubtAt ?? pilot.at, command),
    timeInOrder,
  },
  facts: ({ position, pilot, command: { examinedBy, happenedAt } }) => {
    const place = pilot.doubtAt ?? pilot.at
    const standsIn = standsInOnReaching(position.setup, pilot, place)
    return [
      ...cancellations(pilot, place),
      { type: 'lineExamined', pilotId: pilot.id, place, standsIn, examinedBy, happenedAt },
    ]
  },
}
