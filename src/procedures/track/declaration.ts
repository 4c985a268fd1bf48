import type { Matter } from '../../kernel/books/declaration'
import type { Position } from '../../kernel/position'
import { translated } from '../../messages/language'
import { phrase, sentences, t, type Phrase } from '../../messages/phrase'
import { packIn } from '../../rulebook/packs'
import { runningLineName, runningLinesOf } from '../../station/block-section'
import { atKm } from '../../station/kilometre'
import type { Setup } from '../../station/setup'
import { oldOrderText, stateOfReport, stillToTell } from './bars'
import { TRACK_PACKS } from './pack'
import { sentOnOldOrders } from './report'
import type { TrackReport } from './state'

function reportText(setup: Setup, report: TrackReport): Phrase {
  const untold = stillToTell(setup, report).map(translated).join(', ')
  return sentences(stateOfReport(setup, report), untold && phrase('track.stillToTell', { whom: untold }))
}

export function openReports(position: Position): Matter[] {
  const { setup, trackReports, memosDue } = position
  return [
    ...[...trackReports, ...memosDue].map((report) =>
      t('declare.track', {
        line: runningLineName(setup, report.on),
        place: atKm(report.km),
        state: packIn(setup, TRACK_PACKS) ? reportText(setup, report) : phrase('track.state.noPack'),
      }),
    ),
    ...runningLinesOf(setup).flatMap((on) =>
      sentOnOldOrders(position, on).map((sent) =>
        t('declare.onLine', { line: runningLineName(setup, on), state: oldOrderText(sent, '') }),
      ),
    ),
  ]
}
