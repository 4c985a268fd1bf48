import { setup, type AnyStateMachine } from 'xstate'
import { atLimit, bounded } from '../../kernel/bounds'
import { ask, commandsOf, guardsOf, machineTypes } from '../../kernel/machine'
import { checkSwitchedOn, notOpen, refused } from '../../kernel/matters'
import {
  judge,
  refuse,
  ruleFor,
  type Case,
  type CommandOf,
  type Decision,
  type Rules,
} from '../../kernel/rule'
import { t } from '../../messages/phrase'
import { packFor } from '../../rulebook/packs'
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
import { findPushBack, stateOfPushBack, unopenedPushBack, type PushBack } from './push-back'
import { pertinent } from './request'

const rules = {
  askPushBack: bounded(askPushBack, {
    list: 'pushBacks',
    isFull: atLimit('pushBacks'),
    danger: ({ position, command: { request } }) => ({
      what: t('limit.pushBack', { train: request.train, line: runningLineName(position.setup, request.on) }),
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

const commands = commandsOf(PUSH_BACK_RULES)
const warnings = commands('reportGateClosed', 'answerForParty')

const onTheMove = {
  ...warnings,
  ...commands('admitPushBack', 'reportPushBackIn', 'endPushBack', 'reportCrewTold'),
  pushBackAdmitted: 'admitted',
  pushBackArrived: 'closed',
  pushBackIncomplete: 'incomplete',
  pushBackEnded: 'closed',
}

/** One train's push-back. Its line is closed in every state after `asked`. */
export const pushBackMachine: AnyStateMachine = setup({
  types: machineTypes<PushBack>(),
  guards: guardsOf(PUSH_BACK_RULES),
  actions: { record: () => undefined },
}).createMachine({
  id: 'pushBack',
  initial: 'none',
  context: ({ input }) => input,
  states: {
    none: {
      on: {
        ...commands('askPushBack'),
        pushBackAsked: 'asked',
        pushBackExempt: 'pickingUp',
        pushBackUnasked: 'unpermitted',
      },
    },
    asked: {
      on: {
        ...warnings,
        ...commands(
          'correctPushBack',
          'reportShortOfSpot',
          'permitPushBack',
          'dropPushBack',
          'recordPushedAnyway',
        ),
        pushBackPermitted: 'permitted',
        pushBackDropped: 'closed',
        pushBackWithoutPermission: 'unpermitted',
      },
    },
    permitted: { on: onTheMove },
    pickingUp: { on: onTheMove },
    unpermitted: { on: onTheMove },
    admitted: { on: onTheMove },
    incomplete: { on: { ...commands('reportBlockSectionClear'), pushBackLineExamined: 'closed' } },
    closed: {},
  },
})

export function decideForPushBack(given: Case<PushBackCommand>): Decision {
  const { position, command } = given
  if (command.type === 'reportTrainGone') return judge(reportTrainGone, { ...given, command })
  const pack = packFor(position.setup, 'pushBack')
  const off = checkSwitchedOn(position, 'pushBack')
  const pushBack =
    'pushBackId' in command
      ? findPushBack(position, command.pushBackId)
      : unopenedPushBack(pertinent(pack, command.request))
  if (off || !pushBack) return refused(off ?? notOpen())
  const subject = { ...given, pushBack, pack }
  const standing = { machine: pushBackMachine, phase: pushBack.phase, context: pushBack }
  return ask(standing, ruleFor(PUSH_BACK_RULES, subject), subject, () =>
    refuse(stateOfPushBack(pushBack), [pack.cites.procedure]),
  )
}
