import { bounded } from '../../kernel/bounds'
import { checkRunningLine } from '../../kernel/matters'
import { nextEntry } from '../../kernel/position'
import { checkPnReceived, type ReceivedPn } from '../../kernel/private-numbers'
import { needed, refuse, unlessDone } from '../../kernel/refusal'
import type { Check, CommandOf, Rule, Rules, Stated, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import type { RunningLine } from '../../station/block-section'
import { LIMITS } from '../../station/limits'
import type { Instant } from '../../station/time'
import { stillToTell, stopAllTrains } from './bars'
import { hasNoRoomForReport, MOST_REPORTS, placing, reportedOn } from './bounds'
import { accountForTrains, issueTrackCaution } from './caution'
import { isCertified, liesElsewhere, type TrackCase } from './report'
import { sentAt } from './sent'
import type { TrackReport } from './state'

type ReportRule<Type extends string, More> = Rule<TrackCase<{ type: Type; reportId: number } & More>>

const after =
  (step: (report: TrackReport) => Instant): Check<TrackCase<Timed>> =>
  (subject) =>
    checkNotBefore(step(subject.report), subject)

/** For the findings and the certificate, which follow one another. The crews' steps go on beside them. */
const inOrder = after(({ steppedAt }) => steppedAt)
const engineerNamed: Check<TrackCase<{ engineer: string }>> = ({ command, pack }) =>
  needed(command.engineer === '', 'engineer', pack.cites.certificate)
const onlyIf =
  (applies: (subject: TrackCase<unknown>) => boolean): Check<TrackCase<unknown>> =>
  (subject) =>
    unlessDone(applies(subject))

/** Closing the line takes nothing but the line. */
const reportTrack: Rule<TrackCase<{ type: 'reportTrack'; on: RunningLine }>> = {
  checks: { lineKnown: ({ position, command }) => checkRunningLine(position, command.on) },
  facts: ({ position, command: { on } }) => [{ type: 'trackReported', reportId: nextEntry(position), on }],
}

const detailTrack: ReportRule<'detailTrack', Pick<TrackReport, 'km' | 'train' | 'what' | 'trainsInside'>> = {
  checks: { placeKept: ({ report, command }) => needed(command.km === null && report.km !== null, 'km') },
  facts: ({ command }) => [{ ...command, type: 'trackDetailed' }],
}

const recordTold: ReportRule<'recordTold', { whom: string }> = {
  checks: {
    notYetTold: ({ position, report, command }) =>
      unlessDone(stillToTell(position.setup, report).includes(command.whom)),
  },
  facts: ({ command }) => [{ ...command, type: 'trackTold' }],
}

const recordTrackMemo: ReportRule<'recordTrackMemo', Timed & { km: string; from: string; text: string }> = {
  checks: {
    notYetIn: onlyIf(({ report }) => !report.memoIn),
    inOrder: after(({ since }) => since),
    placed: ({ command, pack }) => needed(command.km === '', 'km', pack.cites.memo),
    signed: ({ command, pack }) => needed(command.from === '', 'locoPilot', pack.cites.memo),
  },
  facts: ({ position, report, command }) => {
    const { on, km: was, train, what } = report
    const memo: Stated = { ...command, type: 'trackMemoReceived' }
    // The certificate, and any restriction, stand for the place that was inspected. The new report comes first,
    // since it takes over the trains sent on the old one, which the memo may close.
    return isCertified(report) && liesElsewhere(command.km, report)
      ? [{ type: 'trackReopened', reportId: nextEntry(position), on, km: command.km, was, train, what }, memo]
      : [memo]
  },
}

/** The memo goes to the station ahead, which may not be this one. */
const waiveTrackMemo: ReportRule<'waiveTrackMemo', { reason: string }> = {
  checks: { explained: ({ command }) => needed(command.reason === '', 'reason', 'Reading.28') },
  facts: ({ command }) => [{ ...command, type: 'trackMemoWaived' }],
}

const confirmTrainsStopped: ReportRule<'confirmTrainsStopped', Timed & { confirmedBy: string }> = {
  checks: {
    due: onlyIf(
      ({ position, report }) => stopAllTrains(position.setup, report) !== null && !report.allStopped,
    ),
    inOrder: after(({ closedAt }) => closedAt),
    named: ({ command }) => needed(command.confirmedBy === '', 'confirmedBy'),
  },
  facts: ({ command }) => [{ ...command, type: 'trackTrainsStopped' }],
}

const restartReportingTrain: ReportRule<'restartReportingTrain', { pnReceived: ReceivedPn }> = {
  checks: {
    due: onlyIf(
      ({ position, report }) => stopAllTrains(position.setup, report) !== null && !report.restarted,
    ),
    allStopped: ({ position, report }) => {
      const clause = stopAllTrains(position.setup, report)
      return clause && !report.allStopped ? refuse(phrase('track.bar.notStopped'), [clause]) : null
    },
    controllersPn: ({ position, command, pack }) =>
      checkPnReceived(position, command.pnReceived, [pack.stopAllTrains?.clause ?? pack.cites.closing]),
  },
  facts: ({ command }) => [{ ...command, type: 'trackTrainRestarted' }],
}

type LocoPilotsWord = Timed & { train: string; note: string }

const reportPassed: ReportRule<'reportPassed', LocoPilotsWord> = {
  checks: {
    aTrainWasSent: ({ report, pack }) =>
      (report.lastOrder?.entry ?? 0) > report.revised && !report.unsafe
        ? null
        : refuse(phrase('refusal.noTrainSent'), [pack.train.clause]),
    inOrder: (subject) =>
      checkNotBefore(Math.max(subject.report.since, sentAt(subject.report, subject.command.train)), subject),
    trainNamed: ({ command }) => needed(command.train === '', 'train'),
  },
  facts: ({ command }) => [{ ...command, type: 'trackPassed' }],
}

/** It only makes things safer, so nothing more is asked. */
const confirmUnsafe: ReportRule<'confirmUnsafe', LocoPilotsWord> = {
  checks: { inOrder },
  facts: ({ command }) => [{ ...command, type: 'trackConfirmedUnsafe' }],
}

const recordInspection: ReportRule<
  'recordInspection',
  Timed & { engineer: string; visibleFault: boolean | null; note: string }
> = {
  checks: {
    engineerNamed,
    inOrder,
    finding: ({ command, pack }) => needed(command.visibleFault === null, 'finding', pack.cites.inspection),
  },
  facts: ({ command: { visibleFault, ...rest } }) => [
    { ...rest, type: visibleFault ? 'trackFaultFound' : 'trackNoFaultSeen' },
  ],
}

interface Certificate extends Timed {
  engineer: string
  speed: number | 'normal' | null
  /** Where a restriction applies. */
  km: string
  /** The SM's word that the engineer has ridden over it, where a footplate run was needed. */
  ridden: boolean
}

const certifyTrack: ReportRule<'certifyTrack', Certificate> = {
  checks: {
    footplateRunMade: ({ report, pack }) =>
      report.phase === 'noFaultSeen' && pack.footplate
        ? refuse(phrase('refusal.footplateFirst'), [pack.footplate.clause])
        : null,
    footplateRunOver: ({ report, pack, command }) =>
      needed(report.phase === 'footplated' && !command.ridden, 'ridden', pack.cites.inspection),
    engineerNamed,
    inOrder,
    speedStated: ({ command, pack }) =>
      needed(command.speed === null, 'certified', pack.cites.certificate, 'Reading.21'),
    speedPossible: ({ command: { speed } }) =>
      typeof speed === 'number' && !(Number.isInteger(speed) && speed >= 1 && speed <= LIMITS.speedKmph)
        ? refuse(phrase('typed.whole', { most: LIMITS.speedKmph }), [], 'speed')
        : null,
    placed: ({ command }) => needed(typeof command.speed === 'number' && command.km === '', 'km'),
  },
  facts: ({ report, command: { reportId, engineer, speed, km, happenedAt } }) => [
    typeof speed === 'number'
      ? { type: 'trackRestricted', reportId, engineer, speedKmph: speed, km, happenedAt }
      : { type: 'trackCertifiedNormal', reportId, engineer, memoDue: !report.memoIn, happenedAt },
  ],
}

const liftTrackRestriction: ReportRule<'liftTrackRestriction', Timed & { engineer: string }> = {
  checks: { engineerNamed, inOrder },
  facts: ({ report, command }) => [{ ...command, type: 'trackRestrictionLifted', memoDue: !report.memoIn }],
}

const withdrawTrackReport: ReportRule<'withdrawTrackReport', { reason: string; wrongLine: boolean }> = {
  checks: {
    noMemoYet: ({ report }) => (report.memoIn ? refuse(phrase('refusal.memoIsIn'), ['Precaution.14']) : null),
    reporterAgrees: ({ command }) => needed(!command.wrongLine, 'wrongLine', 'Precaution.14'),
    explained: ({ command }) => needed(command.reason === '', 'reason', 'Precaution.14'),
  },
  facts: ({ command: { reportId, reason } }) => [{ type: 'trackReportWithdrawn', reportId, reason }],
}

const rules = {
  reportTrack: bounded(reportTrack, {
    tooMany: 'refusal.tooMany.trackReports',
    limit: MOST_REPORTS,
    isFull: ({ position, command }) => hasNoRoomForReport(position, command.on),
    danger: ({ position, command }) => reportedOn(position, command.on, null),
  }),
  detailTrack: placing(detailTrack),
  recordTold,
  recordTrackMemo: placing(recordTrackMemo),
  waiveTrackMemo,
  confirmTrainsStopped,
  restartReportingTrain,
  issueTrackCaution,
  accountForTrains,
  reportPassed,
  confirmUnsafe,
  recordInspection,
  certifyTrack: placing(certifyTrack),
  liftTrackRestriction,
  withdrawTrackReport,
}
export type TrackCommand = CommandOf<typeof rules>
export const TRACK_RULES: Rules<TrackCommand> = rules
