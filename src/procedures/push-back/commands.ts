import { bounded } from '../../kernel/bounds'
import type { CommandOf, Rules } from '../../kernel/rule'
import { english } from '../../messages/phrase'
import { runningLineName } from '../../station/block-section'
import { askPushBack, correctPushBack } from './ask'
import {
  admitPushBack,
  dropPushBack,
  endPushBack,
  recordPushedAnyway,
  reportBlockSectionClear,
  reportCrewTold,
  reportPushBackIn,
  reportTrainGone,
} from './finish'
import { answerForParty, permitPushBack, reportGateClosed, reportShortOfSpot } from './permit'

const MOST_PUSH_BACKS = 50

const rules = {
  askPushBack: bounded(askPushBack, {
    tooMany: 'refusal.tooMany.pushBacks',
    limit: MOST_PUSH_BACKS,
    isFull: ({ position }) => position.pushBacks.length >= MOST_PUSH_BACKS,
    danger: ({ position, command: { request } }) => ({
      what: english('limit.pushBack', {
        train: request.train,
        line: runningLineName(position.setup, request.on),
      }),
    }),
  }),
  correctPushBack,
  reportGateClosed,
  answerForParty,
  reportShortOfSpot,
  permitPushBack,
  dropPushBack,
  recordPushedAnyway,
  admitPushBack,
  reportPushBackIn,
  reportBlockSectionClear,
  endPushBack,
  reportCrewTold,
  reportTrainGone,
}
export type PushBackCommand = CommandOf<typeof rules>
export const PUSH_BACK_RULES: Rules<PushBackCommand> = rules
