import type { DiaryContent } from '../../kernel/books/diary-line'
import type { Names } from '../../kernel/books/terms'
import { pnWords, quoted } from '../../kernel/books/words'
import { diaryOnly, type Books, type Entered, type WithoutPns } from '../../kernel/effects'
import type { FactOf } from '../../kernel/registry'
import { fromPack, phrase, sentences, type Phrase } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import type { TrackFact } from './facts'
import { findReport } from './report'
import type { TrackReport } from './state'

const reportIn = ({ position, fact }: Entered<TrackFact>): TrackReport | undefined =>
  'reportId' in fact ? findReport(position, fact.reportId) : undefined

function lineFor(entered: Entered<TrackFact>, what: Phrase): DiaryContent {
  const { on, km } = { ...reportIn(entered), ...entered.fact }
  const line = on ? runningLinePhrase(entered.position.setup, on) : ''
  return {
    text: km ? phrase('did.trackAt', { line, km, what }) : phrase('did.track', { line, what }),
    irregular: entered.fact.type === 'trackReportWithdrawn',
  }
}

const says = <Of extends TrackFact>(
  what: (fact: Of, report?: TrackReport) => Phrase,
  names?: (fact: NoInfer<Of>) => Names,
): WithoutPns<Of> =>
  diaryOnly<Of>(
    (entered) => lineFor(entered, what(entered.fact, reportIn(entered))),
    (entered) => [
      { train: reportIn(entered)?.train, person: reportIn(entered)?.engineer },
      names?.(entered.fact) ?? {},
    ],
  )

const theTrain = ({ train }: { train: string }): Names => ({ train })
const theEngineer = ({ engineer }: { engineer: string }): Names => ({ person: engineer })
const byTrain = (train: string): Phrase | '' => train && phrase('did.track.byTrain', { train })

const locoPilotsWord = says<FactOf<'trackPassed' | 'trackConfirmedUnsafe'>>(
  ({ type, train, note }) => sentences(phrase(`did.track.${type}`), byTrain(train), quoted(note)),
  theTrain,
)
const finding = says<FactOf<'trackFaultFound' | 'trackNoFaultSeen'>>(
  ({ type, engineer, note }) => sentences(phrase(`did.track.${type}`, { name: engineer }), quoted(note)),
  theEngineer,
)
const backToNormal = says<FactOf<'trackCertifiedNormal' | 'trackRestrictionLifted'>>(
  ({ type, engineer }, report) =>
    sentences(phrase(`did.track.${type}`, { name: engineer }), !report?.memoIn && phrase('did.track.noMemo')),
  theEngineer,
)
const accountedFor = says<FactOf<'trackCrewTold' | 'trackTrainThrough'>>(({ type, trains }) =>
  phrase(`did.track.${type}`, { trains: trains.join(', ') }),
)

export const BOOKS: Books<TrackFact> = {
  trackReported: says(() => phrase('did.track.reported')),
  trackDetailed: says(
    ({ train, what, trainsInside: trains }) =>
      sentences(
        phrase('did.track.detailed'),
        byTrain(train),
        quoted(what),
        trains && phrase('track.trainsInside', { trains }),
      ),
    theTrain,
  ),
  trackTold: says(({ whom }) => phrase('did.track.told', { whom: fromPack(whom) })),
  trackMemoReceived: says(({ from, text }) =>
    sentences(phrase('did.track.memo', { name: from }), quoted(text)),
  ),
  trackMemoWaived: says(({ reason }) => sentences(phrase('did.track.memoWaived'), quoted(reason))),
  trackReopened: says(({ was }) => phrase('did.track.reopened', { place: kmPhrase(was) }), theTrain),
  trackTrainsStopped: says(
    ({ confirmedBy }) => phrase('did.track.stopped', { name: confirmedBy }),
    ({ confirmedBy }) => ({ person: confirmedBy }),
  ),
  trackTrainRestarted: {
    ...says(({ pnReceived }) => sentences(phrase('did.track.restarted'), ...pnWords(null, pnReceived))),
    ledger: (entered) => ({
      received: entered.fact.pnReceived,
      pilot: reportIn(entered)?.train ?? '',
      purpose: phrase('ledger.for.restart'),
    }),
  },
  trackCautionIssued: says(({ train, papers: [order] }) => {
    const { number = '', run = 'train', to = '' } = order ?? {}
    return phrase(`did.track.caution.${run}`, { number, train, station: to })
  }, theTrain),
  trackCrewTold: accountedFor,
  trackTrainThrough: accountedFor,
  trackPassed: locoPilotsWord,
  trackConfirmedUnsafe: locoPilotsWord,
  trackFaultFound: finding,
  trackNoFaultSeen: finding,
  trackCertifiedNormal: backToNormal,
  trackRestrictionLifted: backToNormal,
  trackRestricted: says(
    ({ engineer, speedKmph }) => phrase('did.track.restricted', { name: engineer, speedKmph }),
    theEngineer,
  ),
  trackReportWithdrawn: says(({ reason }) => sentences(phrase('did.track.withdrawn'), quoted(reason))),
}
