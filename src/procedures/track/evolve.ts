import type { Recorded } from '../../kernel/facts'
import { advance } from '../../kernel/matters'
import type { Position } from '../../kernel/position'
import { isSameLine } from '../../station/block-section'
import { liesWithin } from '../../station/kilometre'
import { LIMITS } from '../../station/limits'
import type { TrackFact } from './facts'
import { trackMachine } from './machine'
import { findReport, isCertified, reportsOn, unopenedReport, type TrackReport } from './report'
import { sentAfter } from './sent'

function amended(report: TrackReport, { fact, number, happenedAt: at }: Recorded<TrackFact>): TrackReport {
  function placedAt(km: string | null): Partial<TrackReport> {
    if (km === report.km || isCertified(report)) return {}
    // What was seen at one place proves nothing about another.
    const elsewhere = report.km !== null && !liesWithin(km, report.km)
    return { km, reportedKm: km, revised: number, ...(elsewhere && { passed: false, inspected: false }) }
  }
  switch (fact.type) {
    case 'trackReported':
      return { ...report, id: fact.reportId, since: at, revised: number }
    case 'trackReopened': {
      const { reportId: id, km, train, what } = fact
      return { ...report, ...placedAt(km), id, since: at, train, what, memoIn: true }
    }
    case 'trackDetailed':
      return {
        ...report,
        ...placedAt(fact.km),
        train: fact.train,
        what: fact.what,
        trainsInside: fact.trainsInside,
      }
    case 'trackTold':
      return { ...report, told: [...report.told, { whom: fact.whom, at }] }
    case 'trackMemoReceived':
      return { ...report, ...placedAt(fact.km), memoIn: true }
    case 'trackTrainsStopped':
      return { ...report, allStopped: true }
    case 'trackTrainRestarted':
      return { ...report, restarted: true }
    case 'trackCautionIssued':
      return { ...report, lastOrder: { entry: number, train: fact.train, at } }
    case 'trackPassed':
      return { ...report, passed: true }
    case 'trackConfirmedUnsafe': {
      // Trains have been running since the certificate, so all must be told and stopped afresh.
      const afresh = report.phase === 'restricted' && { told: [], allStopped: false, restarted: false }
      return { ...report, ...afresh, unsafe: true, passed: false, restrictedKmph: null, revised: number }
    }
    case 'trackNoFaultSeen':
      return { ...report, inspected: true, engineer: fact.engineer }
    case 'trackFaultFound':
      return {
        ...report,
        inspected: true,
        engineer: fact.engineer,
        unsafe: true,
        passed: false,
        revised: number,
      }
    case 'trackRestricted':
      return { ...report, km: fact.km, restrictedKmph: fact.speedKmph, unsafe: false, revised: number }
    default:
      return report
  }
}

function concerned(position: Position, fact: TrackFact): TrackReport[] {
  if (!('reportId' in fact)) return reportsOn(position, fact.on)
  if (!('on' in fact)) return [findReport(position, fact.reportId) ?? []].flat()
  // Trains already sent over the line know nothing of a new report.
  const certified = position.memosDue.find(({ on }) => isSameLine(on, fact.on))
  const { lastOrder = null, sent = [] } = reportsOn(position, fact.on)[0] ?? certified ?? {}
  return [{ ...unopenedReport(fact.on), lastOrder, sent: sent.map((one) => ({ ...one, speedKmph: null })) }]
}

export function applyToTrack(position: Position, entry: Recorded<TrackFact>): Position {
  const all = concerned(position, entry.fact).reduce(
    (reports, before) => {
      const after = amended(before, entry)
      return advance(trackMachine, reports, { ...after, sent: sentAfter(before, after, entry) }, entry)
    },
    [...position.memosDue, ...position.trackReports],
  )
  const changed = all.find(({ revised }) => revised === entry.number)
  return {
    ...position,
    memosDue: all.filter(({ phase }) => phase === 'memoDue').slice(-LIMITS.reminders),
    trackReports: all
      .filter(({ phase }) => phase !== 'memoDue')
      .map((report) =>
        changed && isSameLine(report.on, changed.on) ? { ...report, lineRevised: entry.number } : report,
      ),
  }
}
