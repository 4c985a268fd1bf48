import { rowAt } from '../../kernel/books/rows'
import { bounded } from '../../kernel/bounds'
import { nextEntry } from '../../kernel/position'
import { checkPnGiven, checkPnReceived, type Messages } from '../../kernel/private-numbers'
import { needed, refuse, type Refusal } from '../../kernel/refusal'
import type { Case, Check, CommandOf, Rule, Rules, Stated, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { english, phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { LIMITS } from '../../station/limits'
import { placeName, sectionName } from '../../station/lines'
import type { Means, Setup } from '../../station/setup'
import { dayOf, wholeMinute, type Instant } from '../../station/time'
import {
  fromSm,
  lastPilotByNow,
  OWN_SIDING,
  writeAuthority,
  type Dictation,
  type Said,
} from '../device/public'
import { engineTrip, formFor, messageFor, pilotName } from '../pilots/public'
import type { Visitor } from './state'
import { hasYetToLeave, holdersOf, hopAt, mustNotLeave } from './yard'

interface VisitorCase<Command = unknown> extends Case<Command> {
  visitor: Visitor
}
type VisitorRule<Type extends string, More = unknown> = Rule<
  VisitorCase<{ type: Type; visitorId: number } & More>
>

type Train = Pick<Visitor, 'train' | 'engine'>

interface Exchange {
  ownPn: string
  pn: string
  means: Means | null
  yardClear: boolean
}

export function messagesWithSm(setup: Setup, engine: string, way: 'in' | 'out'): Required<Messages> {
  const message = (occasion: 'consent' | 'permission'): Required<Messages>['given'] =>
    messageFor(occasion, setup, { trip: null, engine }, hopAt(setup, way))
  return { given: message('consent'), received: message('permission') }
}

function said(
  { position: { setup }, command }: VisitorCase<Exchange>,
  engine: string,
  way: 'in' | 'out',
): Said {
  return {
    pnGiven: command.ownPn,
    pnReceived: fromSm(setup, command.pn),
    means: command.means,
    messages: messagesWithSm(setup, engine, way),
  }
}

/** Each way, the section is clear by this register, the yard is safe, and PNs go in both directions. */
function exchangeChecks(clause: ClauseId): Record<string, Check<VisitorCase<Exchange>>> {
  return {
    sectionClear: ({ position }) => {
      const [holder] = holdersOf(position.yard)
      return holder
        ? refuse(
            phrase('refusal.sectionHeld', {
              pilot: pilotName(holder),
              section: sectionName(position.setup, OWN_SIDING),
            }),
            [clause, 'XVII.III.iii'],
          )
        : null
    },
    yardInsideFoulingMarks: ({ command }) => needed(!command.yardClear, 'yardSafe', 'XVII.II.iii'),
    ownPn: (subject) => checkPnGiven(subject, subject.command.ownPn, clause),
    smsPn: ({ position, command }) => checkPnReceived(position, fromSm(position.setup, command.pn), [clause]),
    meansNamed: ({ command }) => needed(command.means === null, 'means', 'XVII.II.i'),
  }
}

const newRow = ({ moment, position }: VisitorCase): string =>
  rowAt({ sectionId: OWN_SIDING, day: dayOf(moment.now), serial: position.yard.rows + 1 })

const newcomer: Record<string, Check<VisitorCase<Train>>> = {
  named: ({ command }) => needed(command.train === '', 'train') ?? needed(command.engine === '', 'engine'),
  notHereAlready: ({ position, command }) => {
    const same = position.yard.visitors.find(
      ({ engine }) => engineTrip(engine) === engineTrip(command.engine),
    )
    return same
      ? refuse(phrase('refusal.engineOut', { pilot: pilotName(same) }), ['Precaution.3'], 'engine')
      : null
  },
}

const admitPilot: Rule<VisitorCase<{ type: 'admitPilot' } & Train & Exchange>> = {
  checks: { ...exchangeChecks('XVII.II.ii'), ...newcomer },
  facts: (subject) => {
    const { train, engine } = subject.command
    return [
      {
        type: 'postAdmitted',
        visitorId: nextEntry(subject.position),
        train,
        engine,
        row: newRow(subject),
        ...said(subject, engine, 'in'),
      },
    ]
  },
}

const findInYard: Rule<VisitorCase<{ type: 'findInYard'; note: string } & Train>> = {
  checks: newcomer,
  facts: (subject) => [
    { ...subject.command, type: 'postFound', visitorId: nextEntry(subject.position), row: newRow(subject) },
  ],
}

const dispatchPilot: VisitorRule<
  'dispatchPilot',
  Exchange & Dictation & { lastVehicle: string; load: string }
> = {
  checks: {
    ...exchangeChecks('XVII.II.iv'),
    lastVehicleGiven: ({ command }) => needed(command.lastVehicle === '', 'lastVehicle', 'XVII.II.iv'),
    lastPilotByNow,
    lastPilotReadOut: ({ command }) => needed(command.lastMove === null, 'lastMove', 'XVII.II.iv'),
  },
  facts: (subject) => {
    const { setup } = subject.position
    const { id: visitorId, train, engine } = subject.visitor
    const { lastVehicle, load } = subject.command
    const hop = hopAt(setup, 'out')
    const form = formFor(setup, hop)
    const papers = form
      ? [writeAuthority(subject, setup, form, { train, engine, lastVehicle, hop }, subject.command)]
      : []
    return [
      {
        type: 'postDispatched',
        visitorId,
        train,
        engine,
        row: newRow(subject),
        lastVehicle,
        load,
        papers,
        ...said(subject, engine, 'out'),
      },
    ]
  },
}

const recordLeftUnasked: VisitorRule<'recordLeftUnasked', { note: string }> = {
  checks: { explained: ({ command }) => needed(command.note === '', 'reason') },
  facts: (subject) => {
    const { id: visitorId, train, engine } = subject.visitor
    return [
      { type: 'postLeftUnasked', visitorId, train, engine, row: newRow(subject), note: subject.command.note },
    ]
  },
}

interface Report extends Timed {
  confirmedBy: string
}

interface Arrival extends Report {
  /** For a pilot whose leaving was not recorded. */
  leftAt?: Instant | null
}

const inOrder: Check<VisitorCase<Timed>> = (subject) => checkNotBefore(subject.visitor.since, subject)

const reported: Record<string, Check<VisitorCase<Report>>> = {
  named: ({ command }) => needed(command.confirmedBy === '', 'confirmedBy', 'XVII.II.i'),
  inOrder,
}

function leftInOrder(subject: VisitorCase<Arrival>): Refusal | null {
  const { leftAt, happenedAt } = subject.command
  return leftAt &&
    (checkNotBefore(subject.visitor.since, { ...subject, command: { happenedAt: leftAt } }) ??
      leftAt > wholeMinute(happenedAt ?? subject.moment.now))
    ? refuse(phrase('refusal.leftOutOfOrder'), ['Precaution.9'], 'leftAt')
    : null
}

const left = (visitorId: number): Stated => ({ type: 'postLeft', visitorId, confirmedBy: '' })

/** The time of leaving may come with the arrival (Reading 3). */
const leaving = ({ visitor, command: { leftAt } }: VisitorCase<Arrival>): Stated[] =>
  leftAt && hasYetToLeave(visitor) ? [{ ...left(visitor.id), happenedAt: leftAt }] : []

/** Only a named person's word that the pilot is complete frees the section. */
function arrival<Type extends string>(
  type: 'postArrived' | 'postReachedFarEnd',
): VisitorRule<Type, Arrival & { complete: boolean }> {
  return {
    checks: {
      complete: ({ command }) => needed(!command.complete, 'arrivedComplete', 'XVII.II.i', 'XVII.I.7'),
      ...reported,
      leftInOrder,
    },
    facts: (subject) => {
      const { visitorId, confirmedBy, happenedAt } = subject.command
      return [...leaving(subject), { type, visitorId, confirmedBy, happenedAt }]
    },
  }
}

/** Wagons may be on the line, so the section stays held until it has been examined (Reading 1). */
const recordIncomplete: VisitorRule<'recordIncomplete', Arrival & { note: string }> = {
  checks: { ...reported, leftInOrder },
  facts: (subject) => {
    const { visitorId, confirmedBy, note, happenedAt } = subject.command
    return [...leaving(subject), { type: 'postIncomplete', visitorId, confirmedBy, note, happenedAt }]
  },
}

const recordLineClear: VisitorRule<'recordLineClear', Timed & { examinedBy: string; lineClear: boolean }> = {
  checks: {
    examinerNamed: ({ command }) => needed(command.examinedBy === '', 'examinedBy', 'Reading.1'),
    lineClear: ({ command }) => needed(!command.lineClear, 'lineClear', 'Reading.1'),
    inOrder,
  },
  facts: ({ command: { visitorId, examinedBy: confirmedBy, happenedAt } }) => [
    { type: 'postLineExamined', visitorId, confirmedBy, happenedAt },
  ],
}

const departure = <Type extends string>(): VisitorRule<Type> => ({
  checks: {
    stillGood: ({ visitor }) =>
      mustNotLeave(visitor)
        ? refuse(phrase('refusal.doNotUse', { pilot: pilotName(visitor) }), ['Precaution.7'])
        : null,
  },
  facts: ({ visitor }) => [left(visitor.id)],
})

const cancelWithSm: VisitorRule<'cancelWithSm', { reason: string; agreed: boolean }> = {
  checks: {
    agreed: ({ command }) => needed(!command.agreed, 'smAgrees', 'Reading.2'),
    explained: ({ command }) => needed(command.reason === '', 'reason', 'Reading.2'),
  },
  facts: ({ command: { visitorId, reason } }) => [{ type: 'postCancelled', visitorId, reason }],
}

const yardIsFull = ({ position }: Case<unknown>): boolean => position.yard.visitors.length >= LIMITS.pilots

const rules = {
  admitPilot: bounded(admitPilot, {
    tooMany: 'refusal.tooMany.pilots',
    limit: LIMITS.pilots,
    isFull: yardIsFull,
  }),
  findInYard: bounded(findInYard, {
    tooMany: 'refusal.tooMany.pilots',
    limit: LIMITS.pilots,
    isFull: yardIsFull,
    danger: ({ position, command }) => ({
      what: english('limit.pilot', {
        pilot: pilotName(command),
        place: placeName(position.setup, OWN_SIDING),
      }),
    }),
  }),
  recordLeftFarEnd: departure<'recordLeftFarEnd'>(),
  recordInYard: arrival<'recordInYard'>('postArrived'),
  dispatchPilot,
  recordLeftUnasked,
  recordLeftSiding: departure<'recordLeftSiding'>(),
  recordAtFarEnd: arrival<'recordAtFarEnd'>('postReachedFarEnd'),
  recordIncomplete,
  recordLineClear,
  cancelWithSm,
}
export type VisitorCommand = CommandOf<typeof rules>
export const VISITOR_RULES: Rules<VisitorCommand> = rules
