import { phrase, t } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/packs'
import { LIMITS } from '../../station/limits'
import { placeName, sectionName } from '../../station/lines'
import type { Means, Setup } from '../../station/setup'
import { dayOf } from '../../station/time'
import { bounded } from '../bounds'
import type { Device } from '../device/device'
import { fromSm, type Said } from '../device/said'
import { writeAuthority, type Dictation } from '../device/write-authority'
import { pilotName } from '../pilots/pilot'
import { formFor } from '../pilots/plan'
import { rowAt } from '../pilots/rows'
import { nextEntry } from '../position'
import { checkPnGiven, checkPnReceived } from '../private-numbers/exchange'
import { engineTrip, messageFor, type Messages } from '../private-numbers/messages'
import {
  needed,
  refuse,
  type Case,
  type Check,
  type CommandOf,
  type Rule,
  type RuleBook,
  type Timed,
} from '../rule'
import { checkNotBefore } from '../time-check'
import { holdersOf, hopAt, POST_SECTION, type Visitor } from './post'

export interface PostCase<Command = unknown> extends Case<Command> {
  device: Device
  visitor: Visitor
}
type Step<Type extends string, More = unknown> = Rule<PostCase<{ type: Type; visitorId: number } & More>>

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

function said({ position: { setup }, command }: PostCase<Exchange>, engine: string, way: 'in' | 'out'): Said {
  return {
    pnGiven: command.ownPn,
    pnReceived: fromSm(setup, command.pn),
    means: command.means,
    messages: messagesWithSm(setup, engine, way),
  }
}

/** Each way, the section is clear by this register, the yard is safe, and PNs go in both directions. */
function exchangeChecks(clause: ClauseId): Record<string, Check<PostCase<Exchange>>> {
  return {
    sectionClear: ({ position, device }) => {
      const [holder] = holdersOf(device.post)
      return holder
        ? refuse(
            phrase('refusal.sectionHeld', {
              pilot: pilotName(holder),
              section: sectionName(position.setup, POST_SECTION),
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

const newRow = ({ moment, device }: PostCase): string =>
  rowAt({ sectionId: POST_SECTION, day: dayOf(moment.now), serial: device.post.rows + 1 })

const newcomer: Record<string, Check<PostCase<Train>>> = {
  named: ({ command }) => needed(command.train === '', 'train') ?? needed(command.engine === '', 'engine'),
  notHereAlready: ({ device, command }) => {
    const same = device.post.visitors.find(({ engine }) => engineTrip(engine) === engineTrip(command.engine))
    return same
      ? refuse(phrase('refusal.engineOut', { pilot: pilotName(same) }), ['Precaution.3'], 'engine')
      : null
  },
}

const admitPilot: Rule<PostCase<{ type: 'admitPilot' } & Train & Exchange>> = {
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

const findInYard: Rule<PostCase<{ type: 'findInYard'; note: string } & Train>> = {
  checks: newcomer,
  facts: (subject) => [
    { ...subject.command, type: 'postFound', visitorId: nextEntry(subject.position), row: newRow(subject) },
  ],
}

const dispatchPilot: Step<'dispatchPilot', Exchange & Dictation & { lastVehicle: string; load: string }> = {
  checks: {
    ...exchangeChecks('XVII.II.iv'),
    lastVehicleGiven: ({ command }) => needed(command.lastVehicle === '', 'lastVehicle', 'XVII.II.iv'),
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

const recordLeftUnasked: Step<'recordLeftUnasked', { note: string }> = {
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
): Step<Type, Timed & { confirmedBy: string; complete: boolean }> {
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

const recordLeftSiding: Step<'recordLeftSiding'> = {
  checks: {},
  facts: ({ command: { visitorId } }) => [{ type: 'postLeft', visitorId, confirmedBy: '' }],
}

const cancelWithSm: Step<'cancelWithSm', { reason: string; agreed: boolean }> = {
  checks: {
    agreed: ({ command }) => needed(!command.agreed, 'smAgrees', 'Reading.2'),
    explained: ({ command }) => needed(command.reason === '', 'reason', 'Reading.2'),
  },
  facts: ({ command: { visitorId, reason } }) => [{ type: 'postCancelled', visitorId, reason }],
}

const yardIsFull = ({ position }: Case<unknown>): boolean =>
  (position.device?.post.visitors.length ?? 0) >= LIMITS.pilots

const rules = {
  admitPilot: bounded(admitPilot, { list: 'pilots', isFull: yardIsFull }),
  findInYard: bounded(findInYard, {
    list: 'pilots',
    isFull: yardIsFull,
    danger: ({ position, command }) => ({
      what: t('limit.pilot', { pilot: pilotName(command), place: placeName(position.setup, POST_SECTION) }),
    }),
  }),
  recordInYard: arrival<'recordInYard'>('postArrived'),
  dispatchPilot,
  recordLeftUnasked,
  recordLeftSiding,
  recordAtFarEnd: arrival<'recordAtFarEnd'>('postReachedFarEnd'),
  cancelWithSm,
}
export type PostCommand = CommandOf<typeof rules>
export const POST_RULES: RuleBook<PostCommand> = rules
