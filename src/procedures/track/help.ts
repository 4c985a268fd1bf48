import { citesOf, fromPackOf, type HelpOn } from '../../kernel/help'
import type { TrackCommand } from './commands'
import { TRACK_PACKS } from './pack'

const cited = citesOf(TRACK_PACKS)

export const HELP: HelpOn<TrackCommand['type']> = {
  reportTrack: [
    'A crew’s first word of abnormal track closes the line. Tap the line now, and stop trains entering it. The details can follow.',
    cited('closing'),
  ],
  detailTrack: [
    'Records where the crew felt it, and which trains are already in the section. No train is sent over the line until the place is known.',
    cited('closing'),
    'Reading.22',
  ],
  recordTrackMemo: [
    'Records the Loco Pilot’s written memo. Copy its kilometre as written: if that is another place, the track is inspected afresh.',
    cited('memo'),
    'Reading.28',
  ],
  waiveTrackMemo: [
    'Stops waiting for a memo that was handed in at another station. First ask that station which kilometre it names.',
    cited('memo'),
    'Reading.28',
  ],
  confirmTrainsStopped: [
    'Records who confirms that every train on that line has stopped. Until then, none may start again.',
    fromPackOf(TRACK_PACKS, (pack) => pack.stopAllTrains?.clause),
  ],
  restartReportingTrain: [
    'Records the Section Controller’s PN for the reporting train to start again. It may do so only if it has passed the spot.',
    fromPackOf(TRACK_PACKS, (pack) => pack.stopAllTrains?.clause),
  ],
  issueTrackCaution: [
    'Prints the caution order that tells one train how to pass the reported spot. Check its direction, since the stops and speeds follow from that. It is not an authority to proceed.',
    fromPackOf(TRACK_PACKS, (pack) => pack.train.clause),
  ],
  reportPassed: [
    'Records a Loco Pilot’s word that the train passed the spot and found nothing wrong. Later trains still get a caution order until the track is certified.',
    fromPackOf(TRACK_PACKS, (pack) => pack.train.clause),
  ],
  confirmUnsafe: [
    'Records a Loco Pilot’s word that the track is unsafe. No train then goes over it until an engineer has certified it.',
    cited('unsafe'),
    'Reading.20',
  ],
  recordInspection: [
    'Records what the engineer found at the site. This is not the certificate, and a fault that can be seen bars all trains.',
    cited('inspection'),
    'Reading.21',
  ],
  certifyTrack: [
    'Records the engineer’s certificate, with the speed exactly as it is stated. A restriction goes on caution orders until it is lifted.',
    cited('certificate'),
    'Reading.21',
  ],
  liftTrackRestriction: [
    'Ends the restriction once an engineer has passed the place for normal speed.',
    cited('certificate'),
  ],
  withdrawTrackReport: [
    'Only for a report entered against the wrong line, on the reporter’s word. It opens this line, so report the right one first.',
    'Precaution.14',
  ],
  recordTold: 'reportTrack',
  accountForTrains: 'issueTrackCaution',
}
