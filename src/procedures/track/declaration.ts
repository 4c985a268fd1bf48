import type { Matter } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { fromPack, phrase, sentences, type Phrase, type Words } from '../../messages/phrase'
import { packIn } from '../../rulebook/packs'
import { runningLinePhrase, runningLinesOf } from '../../station/block-section'
import { kmPhrase } from '../../station/kilometre'
import type { Setup } from '../../station/setup'
import { oldOrderText, stateOfReport, stillToTell } from './bars'
import { TRACK_PACKS } from './pack'
import { sentOnOldOrders } from './report'
import type { TrackReport } from './state'

function reportText(setup: Setup, report: TrackReport, words: Words): Phrase {
  const untold = stillToTell(setup, report)
    .map((whom) => words(fromPack(whom)))
    .join(', ')
  return sentences(stateOfReport(setup, report), untold && phrase('track.stillToTell', { whom: untold }))
}

export function openReports(position: Position, words: Words): Matter[] {
  const { setup, trackReports, memosDue } = position
  return [
    ...[...trackReports, ...memosDue].map((report) =>
      phrase('declare.track', {
        line: runningLinePhrase(setup, report.on),
        place: kmPhrase(report.km),
        state: packIn(setup, TRACK_PACKS) ? reportText(setup, report, words) : phrase('track.state.noPack'),
      }),
    ),
    ...runningLinesOf(setup).flatMap((on) =>
      sentOnOldOrders(position, on).map((sent) =>
        phrase('declare.onLine', { line: runningLinePhrase(setup, on), state: oldOrderText(sent, '') }),
      ),
    ),
  ].map((matter) => words(matter))
}
