import type { Position } from '../../kernel/position'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Rule, Timed } from '../../kernel/rule'
import { english, phrase } from '../../messages/phrase'
import { LIGHT_ENGINE } from '../../station/consist'
import { hopsBetween, placeName, STATION, type Hop, type PlaceId } from '../../station/lines'
import { inChargeNamed } from './answer-checks'
import { timeInOrder, type ForPilot, type PilotCase } from './case'
import { certain, eitherWay } from './forecast'
import { isCutOff, sectionsHeldBy } from './holds'
import { hasNotLeft, nextLeg } from './legs'
import { checkBoardsFree, checkClear, checkEngineNotOut, checkKnown, crewed } from './line-checks'
import { cautionOrderFor, pushingNotes, stageOver } from './papers/caution'
import { particularsOf, pilotName, type Particulars, type Pilot } from './pilot'
import { legsWithoutPermission } from './unpermitted-legs'
import { confirmationOf, vouchingChecks, type Vouching } from './vouching'

export interface TurnBack extends ForPilot, Timed {
  type: 'turnBack'
  reason: string
  standsComplete: boolean
  vouching: Vouching | null
}

export interface ReportFailed extends ForPilot, Timed {
  type: 'reportFailed'
  where: string
}

interface SendAssistance {
  type: 'sendAssistance'
  /** A pilot standing on the line, or an engine from the station. */
  pilot: number | (Particulars & { at: PlaceId })
  assisting: number
  orderedBy: string
}

export const turnBack: Rule<PilotCase<TurnBack>> = {
  checks: {
    standsComplete: ({ command }) => needed(!command.standsComplete, 'standsComplete', 'Reading.2'),
    ...vouchingChecks<PilotCase<TurnBack>>(({ pilot }) => ({ place: pilot.at, clauses: ['Reading.2'] })),
    timeInOrder,
  },
  facts: (subject) => {
    const { pilot, command } = subject
    const confirmation = confirmationOf(subject, pilot.at)
    const { reason, happenedAt } = command
    return confirmation
      ? [{ type: 'pilotTurnedBack', pilotId: pilot.id, reason, confirmation, happenedAt }]
      : []
  },
}

function mayBeOnTheLine({ pilot }: PilotCase<ReportFailed>): Refusal | null {
  return nextLeg(pilot) && !hasNotLeft(pilot)
    ? null
    : refuse(phrase('refusal.notLeft', { pilot: pilotName(pilot) }), ['Reading.12'])
}

export const reportFailed: Rule<PilotCase<ReportFailed>> = {
  checks: { mayBeOnTheLine, timeInOrder },
  facts: ({ pilot, command: { where, happenedAt } }) => [
    { type: 'pilotFailed', pilotId: pilot.id, where, happenedAt },
  ],
}

/** Failed on the line, short of wagons, or left without a crew where it holds a section. */
export const needsAssistance = (pilot: Pilot): boolean =>
  pilot.phase === 'failed' ||
  pilot.phase === 'incomplete' ||
  (pilot.stabled && sectionsHeldBy(pilot).length > 0)

type Assistance = PilotCase<SendAssistance>

const assisted = ({ position, command }: Assistance): Pilot | undefined =>
  position.pilots.find(({ id }) => id === command.assisting)

/** Up to and through the section where the other pilot stands, or to its siding. */
function wayTo({ setup }: Position, from: PlaceId, other: Pilot | undefined): Hop[] {
  const leg = other?.stabled ? undefined : other?.legs[0]
  const ends = leg ? [leg.from, leg.to] : [other?.at ?? from]
  return ends
    .map((end) => hopsBetween(setup, from, end))
    .reduce((one, two) => (two.length > one.length ? two : one))
}

const wayOf = (subject: Assistance): Hop[] => wayTo(subject.position, subject.pilot.at, assisted(subject))

const isThirdParty =
  (subject: Assistance) =>
  (other: Pilot): boolean =>
    other.id !== subject.pilot.id && !(other.party === assisted(subject)?.party && needsAssistance(other))

function helpIsNeeded(subject: Assistance): Refusal | null {
  const other = assisted(subject)
  return other && other.id !== subject.pilot.id && needsAssistance(other) && wayOf(subject).length > 0
    ? null
    : refuse(phrase('refusal.noAssistanceNeeded'), ['Reading.12'])
}

/** An engine safe in its siding can wait for the telephone. */
function urgentOrInTouch(subject: Assistance): Refusal | null {
  const other = assisted(subject)
  return other?.stabled && isCutOff(subject.position, other)
    ? refuse(phrase('refusal.pilotOutInFailure', { pilot: pilotName(other) }), ['XVII.B.6.i'])
    : null
}

function whereItStands({ setup }: Position, other: Pilot): string {
  const pilot = pilotName(other)
  if (other.failedAt !== null) return english('paper.failedPilot', { pilot, where: other.failedAt })
  return other.stabled
    ? english('paper.stabledPilot', { pilot, place: placeName(setup, other.at) })
    : english('paper.wagonsOnLine', { pilot })
}

/** For a caution order: where those stand whom this party has come to help (Reading 12). */
export function standingInTheWay(position: Position, { id, party }: Pick<Pilot, 'id' | 'party'>): string[] {
  return position.pilots
    .filter((other) => other.id !== id && other.party === party && needsAssistance(other))
    .map((other) => whereItStands(position, other))
}

export const sendAssistance: Rule<Assistance> = {
  checks: {
    helpIsNeeded,
    crewed,
    urgentOrInTouch,
    positionKnown: (subject) => checkKnown(subject.position, wayOf(subject)),
    sectionClearOfOthers: (subject) =>
      checkClear(subject.position, wayOf(subject), isThirdParty(subject), []),
    stopBoardFreeOfOthers: (subject) =>
      checkBoardsFree(subject.position, wayOf(subject), isThirdParty(subject)),
    engineNotOut: ({ position, pilot }) => checkEngineNotOut(position, pilot),
    inChargeNamed,
    orderNamed: ({ command }) => needed(command.orderedBy === '', 'orderedBy', 'Reading.12'),
  },
  facts: (subject) => {
    const { position, moment, pilot, command } = subject
    const [other, way] = [assisted(subject), wayOf(subject)]
    const end = way.at(-1)?.to
    if (!other || !end) return []
    // Once it has reached the other pilot, the engine may be at either end.
    const alone = other.stabled ? way : way.slice(0, -1)
    const back = hopsBetween(position.setup, end, pilot.at)
    const light = pilot.at === STATION || pilot.lastVehicle === LIGHT_ENGINE
    const runs = [...way, ...back].map((hop) =>
      light && alone.includes(hop)
        ? certain({ ...hop, propulsion: 'leading' })
        : eitherWay(hop, other.pushesAs, pilot.pushesAs),
    )
    const order = cautionOrderFor(position, pilot, moment.now, {
      stages: runs.map((run) => stageOver(position, run)),
      notes: [
        ...standingInTheWay(position, { id: pilot.id, party: other.party }),
        english('paper.orderedBy', { name: command.orderedBy }),
        ...pushingNotes(position, runs, ''),
      ],
      cancels: null,
    })
    return [
      {
        type: 'assistanceSent',
        pilotId: pilot.id,
        particulars: particularsOf(pilot),
        legs: legsWithoutPermission(position, pilot, end, moment.now),
        assisting: { party: other.party, name: pilotName(other) },
        orderedBy: command.orderedBy,
        papers: [order],
      },
    ]
  },
}
