import { citesOf, type HelpOn } from '../../kernel/help'
import type { PushBackCommand } from './commands'
import { PUSH_BACK_PACKS } from './pack'

const cited = citesOf(PUSH_BACK_PACKS)

export const HELP: HelpOn<PushBackCommand['type']> = {
  askPushBack: [
    'Takes down a crew’s request to push back, and checks it against the rule. This is not the permission: the train must not move yet.',
    cited('procedure'),
    cited('telephone'),
  ],
  correctPushBack: [
    'Corrects the request before you permit it. Where the Guard rides decides the speed, so check that with the crew.',
    cited('speed'),
  ],
  reportGateClosed: [
    'Each gate is closed to road traffic before the train is let back. Name the gateman who tells you that this one is.',
    cited('gates'),
    'Reading.19',
  ],
  reportShortOfSpot: [
    'The kilometres leave it in doubt whether the train would push back over reported track. Record this only if its crew says that it has not passed the spot.',
    'Precaution.12',
  ],
  permitPushBack: [
    'Gives the permission: by telephone with the PN of the SM in rear, or on a caution order. First make sure that no train is behind. The line stays closed until this one is reported in.',
    cited('telephone'),
    cited('cautionOrder'),
    'Precaution.11',
  ],
  dropPushBack: [
    'Closes a request that will not be permitted. Tell the crew that the train must not move back.',
    cited('procedure'),
  ],
  recordPushedAnyway: [
    'Records that the train is going back without permission. It closes the line, and is marked irregular.',
    'Precaution.13',
  ],
  admitPushBack: [
    'Receives the train that is pushing back. Where it comes in on a pilot-in memo, the points are first set, clamped and padlocked.',
    cited('reception'),
    'Precaution.4',
  ],
  reportPushBackIn: [
    'Records who reports the train in, and whether it is complete. Only a complete train opens the line again.',
    'Precaution.11',
  ],
  reportBlockSectionClear: [
    'Opens the line after the train came in incomplete. Name the person who examined it and reports it clear.',
    'Precaution.11',
  ],
  endPushBack: [
    'Ends the permission when the train will not come back after all. The crew must know that it may no longer move back.',
    'Precaution.11',
  ],
  answerForParty: 'permitPushBack',
  reportCrewTold: 'permitPushBack',
  reportTrainGone: 'dropPushBack',
}
