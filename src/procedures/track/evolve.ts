import type { Entered, Evolve } from '../../kernel/effects'
import { advance } from '../../kernel/matters'
import type { Position } from '../../kernel/position'
import type { Recorded } from '../../kernel/registry'
import { isSameLine } from '../../station/block-section'
import { liesWithin } from '../../station/kilometre'
import { LIMITS } from '../../station/limits'
import type { TrackFact } from './facts'
import { trackMachine } from './machine'
import { findReport, isCertified, reportsOn, unopenedReport } from './report'
import { sentAfter } from './sent'
import type { TrackReport, TrackState } from './state'

function concerned(position: Position, fact: TrackFact): TrackReport[] {
  if (!('reportId' in fact)) return reportsOn(position, fact.on)
  if (!('on' in fact)) return [findReport(position, fact.reportId) ?? []].flat()
  // Trains already sent over the line know nothing of a new report.
  const certified = position.memosDue.find(({ on }) => isSameLine(on, fact.on))
  const { lastOrder = null, sent = [] } = reportsOn(position, fact.on)[0] ?? certified ?? {}
  return [{ ...unopenedReport(fact.on), lastOrder, sent: sent.map((one) => ({ ...one, speedKmph: null })) }]
}

function withReports({ number }: Entered<TrackFact>, all: TrackReport[]): TrackState {
  const changed = all.find(({ revised }) => revised === number)
  return {
    memosDue: all.filter(({ phase }) => phase === 'memoDue').slice(-LIMITS.reminders),
    trackReports: all
      .filter(({ phase }) => phase !== 'memoDue')
      .map((report) =>
        changed && isSameLine(report.on, changed.on) ? { ...report, lineRevised: number } : report,
      ),
  }
}

const amend =
  <Of extends TrackFact>(changes?: (entered: Entered<Of>, report: TrackReport) => Partial<TrackReport>) =>
  (entered: Entered<Of>): TrackState => {
    const { position, fact } = entered
    let all = [...position.memosDue, ...position.trackReports]
    for (const before of concerned(position, fact)) {
      const after = { ...before, ...changes?.(entered, before) }
      all = advance(trackMachine, all, { ...after, sent: sentAfter(before, after, entered) }, fact)
    }
    return withReports(entered, all)
  }

function placed(
  { fact: { km }, number }: Recorded<{ km: string | null }>,
  report: TrackReport,
): Partial<TrackReport> {
  if (km === report.km || isCertified(report)) return {}
  // What was seen at one place proves nothing about another.
  const elsewhere = report.km !== null && !liesWithin(km, report.km)
  return { km, reportedKm: km, revised: number, ...(elsewhere && { passed: false, inspected: false }) }
}

export const EVOLVE: Evolve<TrackFact> = {
  trackReported: amend(({ fact, number, happenedAt }) => ({
    id: fact.reportId,
    since: happenedAt,
    closedAt: happenedAt,
    steppedAt: happenedAt,
    revised: number,
  })),
  trackReopened: amend((entered, report) => {
    const { reportId: id, train, what } = entered.fact
    const { happenedAt: since } = entered
    return {
      ...placed(entered, report),
      id,
      since,
      closedAt: since,
      steppedAt: since,
      train,
      what,
      memoIn: true,
    }
  }),
  trackDetailed: amend((entered, report) => {
    const { train, what, trainsInside } = entered.fact
    return { ...placed(entered, report), train, what, trainsInside }
  }),
  trackTold: amend(({ fact, happenedAt: at }, { told }) => ({ told: [...told, { whom: fact.whom, at }] })),
  trackMemoReceived: amend((entered, report) => ({ ...placed(entered, report), memoIn: true })),
  trackTrainsStopped: amend(() => ({ allStopped: true })),
  trackTrainRestarted: amend(() => ({ restarted: true })),
  trackCautionIssued: amend(({ fact: { train, footplated }, number: entry, happenedAt: at }, { id }) => ({
    lastOrder: { entry, train, at },
    ...(footplated.includes(id) && { steppedAt: at }),
  })),
  trackPassed: amend(() => ({ passed: true })),
  trackConfirmedUnsafe: amend(({ number, happenedAt: steppedAt }, { phase }) => {
    // Trains have been running since the certificate, so all must be told and stopped afresh.
    const afresh = phase === 'restricted' && {
      told: [],
      allStopped: false,
      restarted: false,
      closedAt: steppedAt,
    }
    return { ...afresh, unsafe: true, passed: false, restrictedKmph: null, revised: number, steppedAt }
  }),
  trackNoFaultSeen: amend(({ fact: { engineer }, happenedAt: steppedAt }) => ({
    inspected: true,
    engineer,
    steppedAt,
  })),
  trackFaultFound: amend(({ fact: { engineer }, number, happenedAt }) => ({
    steppedAt: happenedAt,
    inspected: true,
    engineer,
    unsafe: true,
    passed: false,
    revised: number,
  })),
  trackRestricted: amend(({ fact, number, happenedAt }) => ({
    steppedAt: happenedAt,
    km: fact.km,
    restrictedKmph: fact.speedKmph,
    unsafe: false,
    revised: number,
  })),
  trackCertifiedNormal: amend(),
  trackRestrictionLifted: amend(),
  trackMemoWaived: amend(),
  trackReportWithdrawn: amend(),
  trackCrewTold: amend(),
  trackTrainThrough: amend(),
}
