import type { Position } from '../../kernel/position'
import { checkPnGiven, checkPnReceived, pnToGive, type ReceivedPn } from '../../kernel/private-numbers'
import { needed, refuse, unlessDone, type Refusal } from '../../kernel/refusal'
import { english, phrase } from '../../messages/phrase'
import { partyName, partyPhrase } from '../parties/public'
import { barOn, findReport, type TrackReport } from '../track/public'
import { CONDITIONS } from './ask'
import type { PushBackCase, PushBackRule } from './case'
import { orderFor } from './order'
import {
  gatesOpen,
  lineClosedFor,
  partiesBehind,
  pushingOn,
  reportsBehind,
  sideOf,
  wayBack,
} from './push-back'
import type { PushBack } from './state'

export const reportGateClosed: PushBackRule<'reportGateClosed', { gate: string; gateman: string }> = {
  checks: {
    stillOpen: ({ position, pushBack, command }) =>
      unlessDone(gatesOpen(position, pushBack).some(({ name }) => name === command.gate)),
    gatemanNamed: ({ command, pack }) =>
      needed(command.gateman === '', 'gateman', pack.cites.gates, 'Reading.19'),
  },
  facts: ({ command }) => [{ ...command, type: 'pushBackGateClosed' }],
}

export const answerForParty: PushBackRule<'answerForParty', { partyId: number; warned: boolean }> = {
  checks: {
    // "Not reached" may become "warned", and never the other way.
    stillToWarn: ({ position, pushBack, command }) => {
      const party = partiesBehind(position, pushBack).find(({ id }) => id === command.partyId)
      if (!party) return refuse(phrase('refusal.noSuchParty'), [])
      return unlessDone(!party.warned && party.warned !== command.warned)
    },
  },
  facts: ({ position, command }) =>
    position.parties
      .filter(({ id }) => id === command.partyId)
      .map((party) => ({ ...command, type: 'pushBackPartyAnswered', party: partyName(party) })),
}

/** Reports that count as behind the train only for want of knowing better. */
export const reportsInDoubt = (position: Position, pushBack: PushBack): TrackReport[] =>
  reportsBehind(position, pushBack).filter(
    (report) => sideOf(position, pushBack.request, report) === 'unsure',
  )

export const reportShortOfSpot: PushBackRule<
  'reportShortOfSpot',
  { reportId: number; reportedBy: string; confirmed: boolean }
> = {
  checks: {
    inDoubt: ({ position, pushBack, command }) =>
      unlessDone(
        reportsInDoubt(position, pushBack).some(({ id }) => id === command.reportId),
        'Precaution.12',
      ),
    named: ({ command }) => needed(command.reportedBy === '', 'reportedBy', 'Precaution.12'),
    confirmed: ({ command }) => needed(!command.confirmed, 'shortOfSpot', 'Precaution.12'),
  },
  facts: ({ position, command: { pushBackId, reportId, reportedBy } }) => [
    {
      type: 'pushBackShortOfSpot',
      pushBackId,
      reportId,
      reportedBy,
      km: findReport(position, reportId)?.km ?? null,
    },
  ],
}

/** What forbids the move however the gates and parties are answered for. */
export function barToPushing({
  position,
  pushBack,
}: Pick<PushBackCase, 'position' | 'pushBack'>): Refusal | null {
  const other = pushingOn(position, pushBack.request.on).find((one) => one !== pushBack)
  if (other) return lineClosedFor(other)
  const [bar] = reportsBehind(position, pushBack).flatMap((report) => barOn(position.setup, report) ?? [])
  return bar
    ? refuse(phrase('refusal.trackBehind', { why: bar.reason }), [...bar.clauses, 'Precaution.12'])
    : null
}

function gatesClosed({ position, pushBack, pack }: PushBackCase): Refusal | null {
  const gates = gatesOpen(position, pushBack).map(({ name }) => name)
  return gates.length > 0
    ? refuse(phrase('refusal.gatesOpen', { gates: gates.join(', ') }), [pack.cites.gates, 'Reading.19'])
    : null
}

function partiesAnsweredFor({ position, pushBack }: PushBackCase): Refusal | null {
  const party = partiesBehind(position, pushBack).find(({ warned }) => warned === null)
  return party
    ? refuse(phrase('refusal.partyUnanswered', { party: partyPhrase(party) }), ['Precaution.10'])
    : null
}

interface Permission {
  noTrainBehind: boolean
  /** Ours in rear; the rear SM's in advance. */
  pn: string
}

function fromRear({ position, pushBack, command }: PushBackCase<Permission>): ReceivedPn {
  return { pn: command.pn, from: english('smOf', { station: wayBack(position.setup, pushBack.request).to }) }
}

function rearSmsPn(subject: PushBackCase<Permission>): Refusal | null {
  const { position, pushBack, pack, command } = subject
  const { we, contact } = pushBack.request
  const clause = contact === 'phone' ? pack.cites.telephone : pack.cites.cautionOrder
  return we === 'rear'
    ? checkPnGiven(subject, command.pn, clause)
    : checkPnReceived(position, fromRear(subject), [clause])
}

export const permitPushBack: PushBackRule<'permitPushBack', Permission> = {
  checks: {
    ...CONDITIONS,
    lineFit: barToPushing,
    gatesClosed,
    partiesAnsweredFor,
    noTrainBehind: ({ command }) => needed(!command.noTrainBehind, 'noTrainBehind', 'Precaution.11'),
    rearSmsPn,
  },
  facts: (subject) => {
    const { pushBack, command } = subject
    const pnGiven = pushBack.request.we === 'rear' ? pnToGive(subject, command.pn) : null
    const order = orderFor(subject, pnGiven ?? command.pn)
    const pnReceived = pnGiven === null ? fromRear(subject) : null
    return [
      {
        type: 'pushBackPermitted',
        pushBackId: pushBack.id,
        speed: order.speed,
        pnGiven,
        pnReceived,
        papers: [order],
      },
    ]
  },
}
