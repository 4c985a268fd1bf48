import { translated } from '../../messages/language'
import { phrase, sentences, t } from '../../messages/phrase'
import { blockSectionName, runningLineName } from '../../station/block-section'
import { atKm } from '../../station/kilometre'
import { partyName } from '../parties/party'
import type { Position } from '../position'
import { stateOfPushBack } from '../push-back/push-back'
import { stateOfSignal, trainOf } from '../signals/signal'
import { stateOfReport, stillToTell } from '../track/state'

/** Each open matter on the main line, in words, for the declaration at a change of duty. */
export function openMatters({ setup, pushBacks, signals, trackReports, parties }: Position): string[] {
  return [
    ...pushBacks.map((pushBack) =>
      t('declare.pushBack', {
        train: pushBack.request.train,
        line: runningLineName(setup, pushBack.request.on),
        state: stateOfPushBack(pushBack),
      }),
    ),
    ...signals.map((signal) => t('declare.signal', { train: trainOf(signal), state: stateOfSignal(signal) })),
    ...trackReports.map((report) => {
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
    ...parties.map((party) =>
      t('declare.party', { party: partyName(party), section: blockSectionName(setup, party.blockSectionId) }),
    ),
  ]
}
