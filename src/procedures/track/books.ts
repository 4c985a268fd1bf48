import type { DiaryContent } from '../../kernel/books/diary-line'
import type { Position } from '../../kernel/position'
import { fromPack, phrase, sentences, type Phrase } from '../../messages/phrase'
import { runningLinePhrase } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import { quoted } from '../pilots/books/words'
import type { TrackFact } from './facts'
import { findReport } from './report'

function detail(fact: TrackFact): Phrase {
  switch (fact.type) {
    case 'trackReported':
      return phrase('did.track.reported')
    case 'trackDetailed':
      return sentences(
        phrase('did.track.detailed'),
        fact.train && phrase('did.track.byTrain', { train: fact.train }),
        quoted(fact.what),
        fact.trainsInside && phrase('track.trainsInside', { trains: fact.trainsInside }),
      )
    case 'trackTold':
      return phrase('did.track.told', { whom: fromPack(fact.whom) })
    case 'trackMemoReceived':
      return sentences(phrase('did.track.memo', { name: fact.from }), quoted(fact.text))
    case 'trackMemoWaived':
      return sentences(phrase('did.track.memoWaived'), quoted(fact.reason))
    case 'trackReopened':
      return phrase('did.track.reopened', { place: kmPhrase(fact.was) })
    case 'trackCrewTold':
    case 'trackTrainThrough':
      return phrase(`did.track.${fact.type}`, { trains: fact.trains.join(', ') })
    case 'trackTrainsStopped':
      return phrase('did.track.stopped', { name: fact.confirmedBy })
    case 'trackTrainRestarted':
      return sentences(
        phrase('did.track.restarted'),
        phrase('did.pnFrom', { pn: fact.pnReceived.pn, name: fact.pnReceived.from }),
      )
    case 'trackCautionIssued': {
      const order = fact.papers.find((paper) => paper.kind === 'track-caution-order')
      const { number = '', run = 'train', to = '' } = order ?? {}
      return phrase(`did.track.caution.${run}`, { number, train: fact.train, station: to })
    }
    case 'trackPassed':
    case 'trackConfirmedUnsafe':
      return sentences(
        phrase(`did.track.${fact.type}`),
        fact.train && phrase('did.track.byTrain', { train: fact.train }),
        quoted(fact.note),
      )
    case 'trackFaultFound':
    case 'trackNoFaultSeen':
      return sentences(phrase(`did.track.${fact.type}`, { name: fact.engineer }), quoted(fact.note))
    case 'trackCertifiedNormal':
    case 'trackRestrictionLifted':
      return phrase(`did.track.${fact.type}`, { name: fact.engineer })
    case 'trackRestricted':
      return phrase('did.track.restricted', { name: fact.engineer, speedKmph: fact.speedKmph })
    case 'trackReportWithdrawn':
      return sentences(phrase('did.track.withdrawn'), quoted(fact.reason))
  }
}

export function ofTrack(position: Position, fact: TrackFact): DiaryContent {
  const report = 'reportId' in fact ? findReport(position, fact.reportId) : undefined
  const on = 'on' in fact ? fact.on : report?.on
  const line = on ? runningLinePhrase(position.setup, on) : ''
  const km = 'km' in fact ? fact.km : report?.km
  const ending = fact.type === 'trackCertifiedNormal' || fact.type === 'trackRestrictionLifted'
  const what = sentences(detail(fact), ending && !report?.memoIn && phrase('did.track.noMemo'))
  return {
    text: km ? phrase('did.trackAt', { line, km, what }) : phrase('did.track', { line, what }),
    irregular: fact.type === 'trackReportWithdrawn',
  }
}
