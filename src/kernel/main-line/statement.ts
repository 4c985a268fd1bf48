import { translated } from '../../messages/language'
import { phrase, sentences, t, type Phrase } from '../../messages/phrase'
import { partyName } from '../../procedures/parties/party'
import {
  isPushing,
  partiesBehind,
  reportsToTell,
  stateOfPushBack,
  untoldReports,
  type PushBack,
} from '../../procedures/push-back/push-back'
import { standingText } from '../../procedures/push-back/standing'
import { stateOfSignal, trainOf } from '../../procedures/signals/signal'
import { oldOrderText, stateOfReport, stillToTell } from '../../procedures/track/bars'
import { sentOnOldOrders } from '../../procedures/track/report'
import {
  blockSectionName,
  runningLineName,
  runningLinesOf,
  type RunningLine,
} from '../../station/block-section'
import { atKm, kmPhrase } from '../../station/kilometre'
import type { Matter } from '../books/declaration'
import { speedPhrase } from '../papers/addressee'
import type { Position } from '../position'

function ofPushBack(position: Position, pushBack: PushBack): Matter {
  const { request, permission } = pushBack
  const unwarned = partiesBehind(position, pushBack).filter(({ warned }) => !warned)
  const untold = isPushing(pushBack) ? untoldReports(position, pushBack) : []
  const toTell = reportsToTell(position, pushBack)
  const text = t('declare.pushBack', {
    train: request.train,
    line: runningLineName(position.setup, request.on),
    state: sentences(
      stateOfPushBack(pushBack),
      permission && phrase('pushBack.speed', { speed: speedPhrase(permission.speed) }),
      unwarned.length > 0 && phrase('declare.notWarned', { parties: unwarned.map(partyName).join('; ') }),
      ...untold.map((report) =>
        phrase(toTell.includes(report) ? 'pushBack.untoldTrack' : 'pushBack.toldOfTrack', {
          train: request.train,
          place: kmPhrase(report.km),
        }),
      ),
    ),
  })
  return permission ? { text, pn: permission.pn } : text
}

/** Each open matter on the main line, in words, for the declaration at a change of duty. */
export function openMatters(position: Position): Matter[] {
  const { setup, pushBacks, standingTrains, signals, trackReports, memosDue, parties } = position
  const onLine = (on: RunningLine, state: Phrase): string =>
    t('declare.onLine', { line: runningLineName(setup, on), state })
  return [
    ...pushBacks.map((pushBack) => ofPushBack(position, pushBack)),
    ...standingTrains.map((standing) => onLine(standing.on, standingText(standing))),
    ...signals.map((signal) => t('declare.signal', { train: trainOf(signal), state: stateOfSignal(signal) })),
    ...[...trackReports, ...memosDue].map((report) => {
      const untold = stillToTell(setup, report).map(translated).join(', ')
      return t('declare.track', {
        line: runningLineName(setup, report.on),
        place: atKm(report.km),
        state: sentences(
          stateOfReport(setup, report),
          untold && phrase('track.stillToTell', { whom: untold }),
        ),
      })
    }),
    ...runningLinesOf(setup).flatMap((on) =>
      sentOnOldOrders(position, on).map((sent) => onLine(on, oldOrderText(sent, ''))),
    ),
    ...parties.map((party) =>
      t('declare.party', { party: partyName(party), section: blockSectionName(setup, party.blockSectionId) }),
    ),
  ]
}
