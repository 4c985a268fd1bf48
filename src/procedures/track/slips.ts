import { alike } from '../../kernel/alike'
import type { Entered } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import { isPuttingRight } from '../../kernel/put-right/effective'
import type { Change, PuttingRight, Resting, Slip, Slips, Standing } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase, sentences } from '../../messages/phrase'
import { packIn } from '../../rulebook/packs'
import { runningLineName, runningLinePhrase, type RunningLine } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import { stateOfReport } from './bars'
import type { TrackFact } from './facts'
import { TRACK_PACKS } from './pack'
import { findReport, reportsOn } from './report'
import type { TrackReport, TrackState } from './state'

const lineOf = ({ position, fact }: Entered<TrackFact>): RunningLine | undefined =>
  'on' in fact ? fact.on : findReport(position, fact.reportId)?.on

function about(entered: Entered<TrackFact>): Pick<Step, 'matters' | 'name'> {
  const { position, fact, number } = entered
  const ids = 'reportId' in fact ? [fact.reportId] : reportsOn(position, fact.on).map(({ id }) => id)
  const on = lineOf(entered)
  return {
    matters: (ids.length > 0 ? ids : [number]).map((id) => `track/${id}`),
    name: on ? runningLinePhrase(position.setup, on) : '',
  }
}

const step = <Of extends TrackFact>(values: Slip<Of>['values'] = {}): Slip<Of> => ({
  is: 'report',
  about,
  values,
  within: (entered) => lineOf(entered)?.blockSectionId,
})

/** A later step names the place again only to say that it is the same. */
const samePlace = <Of extends { km: string | null }>(fact: Of, { name, was, value }: Change): Of =>
  name === 'km' && was !== null && fact.km === was ? { ...fact, km: String(value) } : fact

export const SLIPS: Slips<TrackFact> = {
  trackReported: step(),
  trackDetailed: { ...step({ km: 'km', train: 'train', remark: 'what' }), follows: samePlace },
  trackTold: { ...step(), aside: true },
  trackMemoReceived: { ...step({ km: 'km', name: 'from', note: 'text' }), follows: samePlace },
  trackTrainsStopped: step({ name: 'confirmedBy' }),
  trackTrainRestarted: step({ pnReceived: 'pnReceived.pn', name: 'pnReceived.from' }),
  trackPassed: step({ train: 'train', remark: 'note' }),
  trackConfirmedUnsafe: step({ train: 'train', remark: 'note' }),
  trackFaultFound: step({ name: 'engineer', remark: 'note' }),
  trackNoFaultSeen: step({ name: 'engineer', remark: 'note' }),
  trackCertifiedNormal: step({ name: 'engineer' }),
  trackRestrictionLifted: step({ name: 'engineer' }),
  trackRestricted: { ...step({ name: 'engineer', km: 'km' }), follows: samePlace },
  trackMemoWaived: step({ remark: 'reason' }),
  trackReopened: { ...step({ km: 'km', train: 'train', remark: 'what' }), follows: samePlace },
  trackReportWithdrawn: step({ remark: 'reason' }),
  // Trains go on running under a report, so what lies under their orders must still be open to a strike.
  trackCautionIssued: { ...step({ train: 'train' }), aside: true },
  trackCrewTold: { ...step(), aside: true },
  trackTrainThrough: { ...step(), aside: true },
}

function standingOf({ setup }: Position, report: TrackReport): Standing[] {
  const { id, on, km, unsafe, restrictedKmph } = report
  const [key, line] = [`track/${id}`, runningLineName(setup, on)]
  const state = packIn(setup, TRACK_PACKS) ? stateOfReport(setup, report) : phrase('track.state.noPack')
  const toEnd: Standing['toEnd'] = { word: phrase('word.track'), clauses: ['Precaution.14'] }
  const onReturn = phrase('warning.track', { line })
  const all: (Standing | false)[] = [
    { key, text: phrase('declare.track', { line, place: kmPhrase(km), state }), toEnd, onReturn },
    km !== null && { key: `${key}/at/${km}`, text: phrase('standing.spot', { place: kmPhrase(km) }), toEnd },
    unsafe && { key: `${key}/unsafe`, text: phrase('standing.unsafe', { line }), toEnd, onReturn },
    report.phase === 'faultFound' && {
      key: `${key}/fault`,
      text: phrase('track.bar.faultFound'),
      toEnd,
      onReturn,
    },
    restrictedKmph !== null && {
      key: `${key}/${restrictedKmph}`,
      text: phrase('track.state.restricted', { speedKmph: restrictedKmph }),
      toEnd,
    },
  ]
  return all.filter((one) => one !== false)
}

const crewsKnow = (report: TrackReport | undefined): unknown =>
  report && [report.phase, report.km, report.unsafe, report.restrictedKmph]

export const PUTTING_RIGHT: PuttingRight = {
  standing: (position) => position.trackReports.flatMap((report) => standingOf(position, report)),
  resting: (before, after, slip, everyone) =>
    after.trackReports.flatMap((report): Resting[] => {
      if (alike(crewsKnow(before.trackReports.find(({ id }) => id === report.id)), crewsKnow(report)))
        return []
      const sent = report.sent.filter(({ entry }) => entry > slip)
      return [
        ...sent.map(({ entry, train }) => ({ entry, warning: phrase('warning.sent', { train }) })),
        ...everyone.onLine(after, report.on).bars.map(({ reason }) => ({
          entry: report.id,
          warning: sentences(reason, phrase('warning.tellCrew')),
        })),
      ]
    }),
}

/** A train sent on what has since been put right is told afresh, as after any new information (Reading 28). */
export function followPuttingRight(
  { fact, number }: Entered,
  { trackReports }: Position,
): Partial<TrackState> | null {
  if (!isPuttingRight(fact) || fact.resting.length === 0) return null
  const rests = (entry: number): boolean => fact.resting.includes(entry)
  return {
    trackReports: trackReports.map((report) =>
      rests(report.id) || report.sent.some(({ entry }) => rests(entry))
        ? {
            ...report,
            revised: number,
            lineRevised: number,
            sent: report.sent.map((one) => (rests(one.entry) ? { ...one, outdated: true } : one)),
          }
        : report,
    ),
  }
}
