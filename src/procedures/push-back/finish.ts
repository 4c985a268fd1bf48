import { notOpen } from '../../kernel/matters'
import { addresseeOf, followed } from '../../kernel/papers/addressee'
import { nextMemoSerial } from '../../kernel/papers/serials'
import { needed, refuse, unlessDone } from '../../kernel/refusal'
import type { Case, Check, Consulting, Rule, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { runningLineName } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import { occupationOf, type PilotInMemo } from '../pilots/public'
import type { PushBackCase, PushBackRule } from './case'
import { ENDINGS, type RECEPTIONS } from './facts'
import { mustBeStopped, reportsToTell, wayBack } from './push-back'
import type { PushBack } from './state'

// The ways in which a push-back comes to an end.

interface Reception {
  line: string
  by: (typeof RECEPTIONS)[number] | null
  pointsClamped: boolean
  lineOccupied: boolean | null
}

type Admit = Reception & { type: 'admitPushBack'; pushBackId: number }
type Admitting = PushBackCase<Admit> & Consulting<Admit>

function memoFor(subject: Admitting): PilotInMemo {
  const { position, moment, pack, pushBack, command } = subject
  return {
    kind: 'pilot-in-memo',
    memoSerial: nextMemoSerial(position),
    ...addresseeOf(position, pushBack.request, moment.now),
    from: runningLineName(position.setup, pushBack.request.on),
    line: command.line,
    ...occupationOf(subject),
    pushedBack: followed(pack.cites.reception, pack),
  }
}

export const admitPushBack: Rule<Admitting> = {
  checks: {
    comingHere: ({ position, pack, pushBack: { request } }) =>
      request.we === 'rear'
        ? null
        : refuse(phrase('refusal.receivedInRear', { station: wayBack(position.setup, request).to }), [
            pack.cites.reception,
          ]),
    crewKnowsOfTrack: ({ position, pushBack }) => {
      const [report] = reportsToTell(position, pushBack)
      return report
        ? refuse(phrase('refusal.stopCrewFirst', { place: kmPhrase(report.km) }), ['Precaution.12'])
        : null
    },
    memoOnDoubleLine: ({ pack, pushBack, command: { by } }) =>
      by === 'signals' && pushBack.request.on.line !== null
        ? refuse(phrase('refusal.memoOnDoubleLine'), [pack.cites.reception], 'receivedBy')
        : needed(by === null, 'receivedBy', pack.cites.reception),
    lineNamed: ({ command }) => needed(command.line === '', 'receptionLine'),
    pointsClamped: ({ pack, command }) =>
      needed(command.by === 'pilot-in-memo' && !command.pointsClamped, 'pointsClamped', pack.cites.reception),
    lineStated: ({ command }) =>
      needed(command.by === 'pilot-in-memo' && command.lineOccupied === null, 'lineOccupied', 'Precaution.4'),
  },
  facts: (subject) => {
    const { pushBackId, line, by } = subject.command
    return by
      ? [
          {
            type: 'pushBackAdmitted',
            pushBackId,
            line,
            by,
            papers: by === 'signals' ? [] : [memoFor(subject)],
          },
        ]
      : []
  },
}

type Report = Timed & { reportedBy: string }

const byANamedPerson: Record<string, Check<PushBackCase<Report>>> = {
  named: ({ command }) => needed(command.reportedBy === '', 'reportedBy', 'Precaution.11'),
  inOrder: (subject) => checkNotBefore(subject.pushBack.since, subject),
}

export const reportPushBackIn: PushBackRule<'reportPushBackIn', Report & { complete: boolean | null }> = {
  checks: {
    ...byANamedPerson,
    stated: ({ command }) => needed(command.complete === null, 'complete', 'Precaution.11'),
  },
  facts: ({ command: { complete, ...report } }) => [
    { ...report, type: complete ? 'pushBackArrived' : 'pushBackIncomplete' },
  ],
}

export const reportBlockSectionClear: PushBackRule<
  'reportBlockSectionClear',
  Report & { lineClear: boolean }
> = {
  checks: {
    ...byANamedPerson,
    clear: ({ command }) => needed(!command.lineClear, 'lineClear', 'Precaution.11'),
  },
  facts: ({ command: { pushBackId, reportedBy, happenedAt } }) => [
    { type: 'pushBackLineExamined', pushBackId, reportedBy, happenedAt },
  ],
}

/** Without a permission there is none to withdraw or leave unused. */
export const endingsOf = ({ permission }: PushBack): (typeof ENDINGS)[number][] =>
  ENDINGS.filter((how) => how === 'went-forward' || (how === 'stopped') === (permission === null))

export const endPushBack: PushBackRule<
  'endPushBack',
  Report & { how: (typeof ENDINGS)[number] | null; crewKnows: boolean; reason: string }
> = {
  checks: {
    ...byANamedPerson,
    stated: ({ pushBack, command: { how } }) =>
      needed(how === null || !endingsOf(pushBack).includes(how), 'ending'),
    crewKnows: ({ command }) => needed(!command.crewKnows, 'crewKnows', 'Precaution.11'),
  },
  facts: ({ command: { pushBackId, how, reportedBy, reason, happenedAt } }) =>
    how
      ? [
          {
            type: 'pushBackEnded',
            pushBackId,
            how,
            reportedBy,
            reason,
            standing: how === 'withdrawn' || how === 'stopped',
            happenedAt,
          },
        ]
      : [],
}

export const dropPushBack: PushBackRule<'dropPushBack', { reason: string }> = {
  checks: { explained: ({ command }) => needed(command.reason === '', 'reason') },
  facts: ({ command }) => [{ ...command, type: 'pushBackDropped', standing: true }],
}

export const recordPushedAnyway: PushBackRule<'recordPushedAnyway', { note: string }> = {
  checks: {},
  facts: ({ command }) => [{ ...command, type: 'pushBackWithoutPermission' }],
}

export const reportCrewTold: PushBackRule<'reportCrewTold', unknown> = {
  checks: {
    somethingToTell: ({ position, pushBack }) =>
      unlessDone(mustBeStopped(pushBack) || reportsToTell(position, pushBack).length > 0),
  },
  facts: ({ pushBack }) => [{ type: 'pushBackCrewTold', pushBackId: pushBack.id }],
}

export const reportTrainGone: Rule<Case<{ type: 'reportTrainGone'; standingId: number }>> = {
  checks: {
    listed: ({ position, command }) =>
      position.standingTrains.some(({ id }) => id === command.standingId) ? null : notOpen(),
  },
  facts: ({ position, command: { standingId } }) =>
    position.standingTrains
      .filter(({ id }) => id === standingId)
      .map(({ train, on }) => ({ type: 'pushBackTrainGone', standingId, train, on })),
}
