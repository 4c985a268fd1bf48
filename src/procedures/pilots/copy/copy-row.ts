import { statusOf } from '../../../kernel/books/declaration'
import { spanOf, standingIn } from '../../../kernel/books/overlap'
import type { Row } from '../../../kernel/books/register'
import { bounded } from '../../../kernel/bounds'
import { nextEntry } from '../../../kernel/position'
import { needed, refuse, type Refusal } from '../../../kernel/refusal'
import {
  judge,
  refused,
  type Case,
  type Check,
  type Decision,
  type Rule,
  type Stated,
} from '../../../kernel/rule'
import { checkNotBefore, checkNotInFuture } from '../../../kernel/time-check'
import { english, phrase } from '../../../messages/phrase'
import { LIMITS } from '../../../station/limits'
import { isOutward, isPlace, isStopBoard, placeName, sectionsTo, STATION } from '../../../station/lines'
import { dateAndTimeOf, dayOf, wholeMinute } from '../../../station/time'
import { standsInOnReaching } from '../arrive'
import { bareLeg, newPilot, particularsOf, pilotName, type Leg } from '../pilot'
import { stateOfPilot } from '../pilot-statement'
import { hadFailedAt } from '../red-ink'
import { rowOpener } from '../row-opener'
import {
  endOf,
  hopsOf,
  isSameEngine,
  overlapsOf,
  standingOf,
  waysOver,
  type CopyRow,
  type Standing,
} from './row'

type Copying = Case<CopyRow> & Standing

const engineIn = ({ cells }: Row): string => String(standingIn(cells.engine) ?? '')

export const pilotIn = (row: Row): string =>
  pilotName({ train: String(standingIn(row.cells.train) ?? ''), engine: engineIn(row) })

/** A row with no arrival runs up to now, and so meets the board. Its arrival is then what is likeliest to be missing. */
const unlessStillOut = ({ arrivedAt }: CopyRow, refusal: Refusal | null): Refusal | null =>
  refusal && arrivedAt === null ? { ...refusal, field: 'arrivedAt' } : refusal

const againstTheBooks =
  (check: Check<Copying>): Check<Copying> =>
  (subject) =>
    unlessStillOut(subject.command, check(subject))

function followsTheBoard({ position, moment, pilot, follows }: Copying): Refusal | null {
  if (!pilot || follows) return null
  const status = statusOf(stateOfPilot(position.setup, pilot), dayOf(moment.now))
  return refuse(phrase('copy.doesNotFollow', { pilot: pilotName(pilot), status }), ['Reading.3'], 'engine')
}

/** A later row of the same engine must not be taken for the one that is open. */
function leftAsRegistered({ command, begun, hasLeft, follows }: Copying): Refusal | null {
  const own = command.register?.find(({ id }) => begun?.rows.includes(id))
  const left = follows && hasLeft && own && standingIn(own.cells.leftAt)
  return typeof left === 'number' && wholeMinute(left) !== wholeMinute(command.happenedAt)
    ? refuse(phrase('copy.leftOtherwise', { time: dateAndTimeOf(left) }), ['Precaution.9'], 'time')
    : null
}

/** One engine cannot meet itself, so such an overlap is a row copied twice, or a slip. */
function notCopiedTwice({ position, command }: Copying): Refusal | null {
  const same = overlapsOf(position, command).find((row) => isSameEngine(engineIn(row), command.engine))
  if (!same) return null
  const there = { serial: same.serial, pilot: pilotIn(same), time: dateAndTimeOf(spanOf(same).from) }
  return refuse(phrase('copy.twice', there), ['Precaution.3'], 'time')
}

function legsOf({ position, command, pilot, begun }: Copying): Leg[] {
  if (pilot && begun) return pilot.legs
  const { sectionId, way, happenedAt, inRed, pnGiven } = command
  const row = rowOpener(position, happenedAt)(sectionId)
  const own = hopsOf(position.setup, command).map((hop) => ({
    ...bareLeg(hop, way !== 'andBack' ? 'single' : isOutward(hop) ? 'out' : 'back', nextEntry(position), row),
    pn: pnGiven || null,
    red: inRed || hadFailedAt(position, sectionId, happenedAt),
  }))
  return [...own, ...(pilot?.legs ?? [])]
}

const hasGoneOn = ({ wentOn, command }: Copying): boolean => wentOn ?? command.stillThere === false

/** The same two facts as any move without a paper from this desk, so that every book takes each at its own time. */
function copiedFacts(subject: Copying): Stated[] {
  const { position, command, begun, hasLeft } = subject
  const { setup } = position
  const { happenedAt, arrivedAt } = command
  const [{ from, to }] = hopsOf(setup, command)
  const pilot = subject.pilot ?? newPilot(nextEntry(position), command, from)
  const legs = legsOf(subject)
  const leaving: Stated = {
    type: 'moveRecorded',
    pilotId: pilot.id,
    particulars: particularsOf(pilot),
    basis: 'paper',
    from,
    to,
    standsIn: !subject.pilot && isStopBoard(setup, from) ? from : pilot.standsIn,
    legs,
    pnGiven: begun ? null : command.pnGiven || null,
    note: command.note,
    copied: {
      over: arrivedAt !== null,
      sharedWith: overlapsOf(position, command).map((row) => ({ row: row.id, pilot: pilotIn(row) })),
    },
    happenedAt,
  }
  if (arrivedAt === null) return [leaving]
  const place = endOf(setup, command)
  const arrival: Stated = {
    type: 'pilotArrived',
    pilotId: pilot.id,
    place,
    standsIn: standsInOnReaching(setup, { ...pilot, legs }, place),
    leftAt: null,
    lastVehicle: null,
    confirmation: { by: 'paper', name: command.inCharge.name, pn: command.pnReceived || null },
    copied: { wentOn: hasGoneOn(subject) },
    happenedAt: arrivedAt,
  }
  return hasLeft ? [arrival] : [leaving, arrival]
}

const rule: Rule<Copying> = {
  checks: {
    wayOfTheSection: ({ position, command, begun }) =>
      needed(!begun && !waysOver(position, command.sectionId).includes(command.way), 'way', 'Reading.14'),
    registerRead: ({ command }) => needed(command.register === null, 'date', 'Reading.14'),
    followsTheBoard: againstTheBooks(followsTheBoard),
    leftAsRegistered: againstTheBooks(leftAsRegistered),
    timeInOrder: againstTheBooks((subject) =>
      subject.pilot && subject.follows && !subject.hasLeft
        ? checkNotBefore(subject.pilot.since, subject)
        : null,
    ),
    arrivalGiven: ({ command: { arrivedAt, pnReceived }, hasLeft }) =>
      arrivedAt === null && (hasLeft || pnReceived !== '')
        ? refuse(phrase(hasLeft ? 'copy.nothingToAdd' : 'copy.pnWithoutArrival'), ['Reading.14'], 'arrivedAt')
        : null,
    arrivedAfterLeaving: ({ command: { arrivedAt, happenedAt } }) =>
      arrivedAt !== null && arrivedAt < happenedAt
        ? refuse(phrase('refusal.arrivedBeforeLeaving'), ['Precaution.9'], 'arrivedAt')
        : null,
    arrivedByNow: ({ moment, command }) => checkNotInFuture(moment, command.arrivedAt, 'arrivedAt'),
    notCopiedTwice: againstTheBooks(notCopiedTwice),
    whereItIsNow: ({ command, wentOn, follows }) =>
      needed(follows && wentOn === null && command.stillThere === null, 'stillThere', 'Reading.14'),
    overlapConfirmed: (subject) =>
      !subject.command.shared &&
      !notCopiedTwice(subject) &&
      overlapsOf(subject.position, subject.command).length > 0
        ? refuse(phrase('copy.overlapUnconfirmed'), ['Reading.14'], 'shared')
        : null,
  },
  facts: copiedFacts,
}

const staysOut = (subject: Copying): boolean =>
  subject.command.arrivedAt === null ||
  (endOf(subject.position.setup, subject.command) !== STATION && !hasGoneOn(subject))

export const copyRow: Rule<Copying> = bounded(rule, {
  tooMany: 'refusal.tooMany.pilots',
  limit: LIMITS.pilots,
  isFull: (subject) => !subject.pilot && staysOut(subject) && subject.position.pilots.length >= LIMITS.pilots,
  danger: ({ position: { setup }, command }) => ({
    what: english('limit.pilot', { pilot: pilotName(command), place: placeName(setup, command.sectionId) }),
    sectionIds: sectionsTo(setup, command.sectionId).map(({ id }) => id),
  }),
})

/** A copied row may be of a pilot in any state, or of none, so no state of the pilot's machine takes it. */
export function decideCopy(given: Case<CopyRow>): Decision {
  const { position, command } = given
  if (command.sectionId === STATION || !isPlace(position.setup, command.sectionId))
    return refused(refuse(phrase('refusal.needed'), ['Reading.14'], 'section'))
  return judge(copyRow, { ...given, ...standingOf(position, command) })
}
