import { rowAt } from '../../kernel/books/rows'
import { bounded } from '../../kernel/bounds'
import { nextEntry } from '../../kernel/position'
import { checkPnGiven, checkPnReceived, type Messages } from '../../kernel/private-numbers'
import { needed, refuse } from '../../kernel/refusal'
import type { Case, Check, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { phrase, t } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { LIMITS } from '../../station/limits'
import { placeName, sectionName } from '../../station/lines'
import type { Means, Setup } from '../../station/setup'
import { dayOf } from '../../station/time'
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
import { holdersOf, hopAt } from './yard'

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

/** Only a named person's word that the pilot is complete frees the section. */
function arrival<Type extends string>(
  type: 'postArrived' | 'postReachedFarEnd',
): VisitorRule<Type, Timed & { confirmedBy: string; complete: boolean }> {
  return {
    checks: {
      complete: ({ command }) => needed(!command.complete, 'arrivedComplete', 'XVII.II.i', 'XVII.I.7'),
      named: ({ command }) => needed(command.confirmedBy === '', 'confirmedBy', 'XVII.II.i'),
      inOrder: (subject) => checkNotBefore(subject.visitor.since, subject),
    },
    facts: ({ command: { visitorId, confirmedBy, happenedAt } }) => [
      { type, visitorId, confirmedBy, happenedAt },
    ],
  }
}

const recordLeftSiding: VisitorRule<'recordLeftSiding'> = {
  checks: {},
  facts: ({ command: { visitorId } }) => [{ type: 'postLeft', visitorId, confirmedBy: '' }],
}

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
      what: t('limit.pilot', { pilot: pilotName(command), place: placeName(position.setup, OWN_SIDING) }),
    }),
  }),
  recordInYard: arrival<'recordInYard'>('postArrived'),
  dispatchPilot,
  recordLeftUnasked,
  recordLeftSiding,
  recordAtFarEnd: arrival<'recordAtFarEnd'>('postReachedFarEnd'),
  cancelWithSm,
}
export type VisitorCommand = CommandOf<typeof rules>
export const VISITOR_RULES: Rules<VisitorCommand> = rules
