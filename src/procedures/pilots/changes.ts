import { nextEntry } from '../../kernel/position'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Rule, Stated, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { hopsBetween, STATION } from '../../station/lines'
import type { Means, Person } from '../../station/setup'
import type { ForPilot, PilotCase } from './case'
import { eitherWay, forecastOver } from './forecast'
import { slowerOf } from './formation'
import { sectionsHeldBy } from './holds'
import { inRunningOrder, isSameHop, legsAhead, restingPlace } from './legs'
import { checkEngineNotOut } from './line-checks'
import { standingInTheWay } from './mishaps'
import { cautionOrderFor, pushingNotes, stageOver } from './papers/caution'
import { particularsOf, type Leg, type Pilot } from './pilot'

// Changes to a pilot that is out. None of them frees a section.

export interface RelieveInCharge extends ForPilot, Timed {
  type: 'relieveInCharge'
  inCharge: Person
}

export interface ChangeEngine extends ForPilot, Timed {
  type: 'changeEngine'
  engine: string
  reason: string
}

export interface LeaveEngine extends ForPilot, Timed {
  type: 'leaveEngine'
  /** The engine that stays, and the one that the pilot goes on with; null if the whole pilot stays. */
  parting: { left: string; goesOn: string } | null
}

export interface CouplePilots extends ForPilot {
  type: 'couplePilots'
  attached: number
  lastVehicle: string
  reported: boolean
}

export interface NoteSidingMemo extends ForPilot, Timed {
  type: 'noteSidingMemo'
  held: boolean
}

export interface ReissueCautionOrder extends ForPilot {
  type: 'reissueCautionOrder'
  /** Null when the paper is handed over. */
  means: Means | null
}

function changeInOrder(subject: PilotCase<Timed>): Refusal | null {
  const { since, stoppedAt = 0, changedAt = 0 } = subject.pilot
  return checkNotBefore(Math.max(since, stoppedAt, changedAt), subject)
}

export const relieveInCharge: Rule<PilotCase<RelieveInCharge>> = {
  checks: {
    inChargeNamed: ({ command }) => needed(command.inCharge.name === '', 'inCharge', 'XVII.I.3'),
    timeInOrder: changeInOrder,
  },
  facts: ({ pilot, command: { inCharge, happenedAt } }) => [
    { type: 'inChargeRelieved', pilotId: pilot.id, inCharge, happenedAt },
  ],
}

export const changeEngine: Rule<PilotCase<ChangeEngine>> = {
  checks: {
    engineNotOut: ({ position, pilot, command }) => checkEngineNotOut(position, { ...pilot, ...command }),
    timeInOrder: changeInOrder,
  },
  facts: ({ pilot, command: { engine, reason, happenedAt } }) => [
    { type: 'engineChanged', pilotId: pilot.id, engine, reason, happenedAt },
  ],
}

function engineLeftBehind({ position, pilot, command }: PilotCase<LeaveEngine>): Stated[] {
  const { parting, happenedAt } = command
  if (!parting) return [{ type: 'pilotStabled', asksSecuring: true, pilotId: pilot.id, happenedAt }]
  const id = nextEntry(position)
  const particulars = { ...particularsOf(pilot), engine: parting.left }
  return [
    {
      type: 'engineLeft',
      asksSecuring: true,
      pilotId: id,
      particulars,
      partedFrom: pilot.id,
      standsIn: null,
      happenedAt,
    },
    { type: 'engineChanged', pilotId: pilot.id, engine: parting.goesOn, reason: '', happenedAt },
  ]
}

export const leaveEngine: Rule<PilotCase<LeaveEngine>> = {
  checks: {
    inSiding: ({ pilot }) =>
      pilot.standsIn === null && !pilot.stabled
        ? null
        : refuse(phrase('refusal.notInSiding'), ['XVII.I.7', 'Reading.16']),
    twoEngines: ({ command: { parting } }) =>
      parting && parting.left === parting.goesOn
        ? refuse(phrase('refusal.sameEngine'), ['Reading.16'], 'engine')
        : null,
    timeInOrder: changeInOrder,
  },
  facts: engineLeftBehind,
}

/** Another pilot can be attached where it stands, or where both are in one section. */
export function canBeAttached(lead: Pilot, other: Pilot): boolean {
  const behindIsKept = other.standsIn === null || sectionsHeldBy(lead).includes(other.standsIn)
  if (other.id === lead.id || other.doubtAt !== null || !behindIsKept) return false
  if (other.phase === 'standing' || other.phase === 'authorised')
    return other.at === lead.at && other.at !== STATION && lead.phase !== 'failed'
  const [ours, theirs] = [lead, other].map(({ phase, legs }) =>
    phase === 'running' || phase === 'failed' ? legs[0] : undefined,
  )
  // An engine that came from the other end takes a failed pilot on that pilot's way.
  return Boolean(
    ours &&
    theirs &&
    ours.sectionId === theirs.sectionId &&
    (isSameHop(ours, theirs) || lead.phase === 'failed'),
  )
}

const attachedIn = ({ position, command }: PilotCase<CouplePilots>): Pilot | undefined =>
  position.pilots.find(({ id }) => id === command.attached)

function together(subject: PilotCase<CouplePilots>): Refusal | null {
  const other = attachedIn(subject)
  return other && canBeAttached(subject.pilot, other)
    ? null
    : refuse(phrase('refusal.notTogether'), ['XVII.III.iii'], 'attached')
}

/** The leading pilot takes over all that the other held, and will complete its rows. */
function coupledLegs(lead: Pilot, other: Pilot, lastVehicle: string): Leg[] {
  const twinOf = (leg: Leg): Leg | undefined => {
    const alike = lead.legs.filter(({ unused }) => unused === leg.unused)
    return (
      alike.find((own) => isSameHop(own, leg)) ??
      alike.findLast(({ sectionId }) => sectionId === leg.sectionId)
    )
  }
  const joined = lead.legs.map((own) => {
    const twins = other.legs.filter((leg) => twinOf(leg) === own)
    const rows = [...new Set([own, ...twins].flatMap(({ rows }) => rows))]
    return { ...own, rows, propulsion: [own, ...twins].map(({ propulsion }) => propulsion).reduce(slowerOf) }
  })
  const legs = [...joined, ...other.legs.filter((leg) => !twinOf(leg))].map((leg) => ({
    ...leg,
    lastVehicle,
  }))
  return inRunningOrder(lead.at, legs)
}

export const couplePilots: Rule<PilotCase<CouplePilots>> = {
  checks: {
    together,
    reportedCoupled: ({ command }) => needed(!command.reported, 'coupled', 'XVII.I.7'),
    lastVehicleAdvised: ({ command }) => needed(command.lastVehicle === '', 'lastVehicle', 'XVII.B.4.i'),
  },
  facts: (subject) => {
    const { pilot, command } = subject
    const { attached, lastVehicle } = command
    const other = attachedIn(subject)
    if (!other) return []
    const engine = `${pilot.engine}+${other.engine}`.slice(0, LIMITS.name)
    const legs = coupledLegs(pilot, other, lastVehicle)
    return [{ type: 'pilotsCoupled', pilotId: pilot.id, attached, engine, lastVehicle, legs }]
  },
}

export const noteSidingMemo: Rule<PilotCase<NoteSidingMemo>> = {
  // The memo is got before entering the siding, and the SM may hear of it after the arrival (App. XVII O(iii)).
  checks: { timeInOrder: (subject) => checkNotBefore(subject.pilot.memoAt ?? 0, subject) },
  facts: ({ pilot, command: { held, happenedAt } }) => [
    { type: 'sidingMemoNoted', pilotId: pilot.id, held, happenedAt },
  ],
}

/** A caution order is never altered: the old one is cancelled, and the new one covers the rest of the trip. */
export const reissueCautionOrder: Rule<PilotCase<ReissueCautionOrder>> = {
  checks: {},
  facts: ({ position, moment, pilot, command: { means } }) => {
    const { setup } = position
    const ahead = legsAhead(pilot).filter(({ part }) => part !== 'shunt')
    const rest = restingPlace(pilot)
    const turn = rest === STATION ? STATION : pilot.boundFor
    const way = [...ahead, ...hopsBetween(setup, rest, turn), ...hopsBetween(setup, turn, STATION)]
    const runs = pilot.formationKnown
      ? forecastOver(setup, { ...pilot, legs: pilot.legs.filter(({ unused }) => !unused) }, way)
      : way.map((hop) => eitherWay(hop, pilot.pushesAs))
    const stages = runs.map((run) => stageOver(position, run))
    const cancels = pilot.cautionOrder?.number ?? null
    const notes = [
      ...standingInTheWay(position, pilot),
      ...pushingNotes(position, runs, pilot.exceptionalOrder),
    ]
    const papers = [cautionOrderFor(position, pilot, moment.now, { stages, notes, cancels })]
    return [{ type: 'cautionOrderReissued', pilotId: pilot.id, means, papers }]
  },
}
