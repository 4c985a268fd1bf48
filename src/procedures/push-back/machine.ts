import { machineOf, type Machine } from '../../kernel/machine'
import { checkSwitchedOn, notOpen } from '../../kernel/matters'
import { refuse } from '../../kernel/refusal'
import { judge, refused, type Case, type Decision } from '../../kernel/rule'
import { packFor } from '../../rulebook/packs'
import { PUSH_BACK_RULES, type PushBackCommand } from './commands'
import type { PushBackFact } from './facts'
import { reportTrainGone } from './finish'
import { PUSH_BACK_PACKS } from './pack'
import { findPushBack, stateOfPushBack, unopenedPushBack } from './push-back'
import { pertinent } from './request'
import type { PushBack } from './state'

const warnings = ['reportGateClosed', 'answerForParty'] as const
const onTheMove = {
  takes: [...warnings, 'admitPushBack', 'reportPushBackIn', 'endPushBack', 'reportCrewTold'],
  on: {
    pushBackAdmitted: 'admitted',
    pushBackArrived: 'closed',
    pushBackIncomplete: 'incomplete',
    pushBackEnded: 'closed',
  },
} as const

type AboutAPushBack = Exclude<PushBackCommand['type'], 'reportTrainGone'>

/** One train's push-back. Its line is closed in every state after `asked`. */
export const pushBackMachine: Machine<PushBack['phase'], PushBack, PushBackFact, AboutAPushBack> = machineOf({
  id: 'pushBack',
  initial: 'none',
  rules: PUSH_BACK_RULES,
  states: {
    none: {
      takes: ['askPushBack'],
      on: { pushBackAsked: 'asked', pushBackExempt: 'pickingUp', pushBackUnasked: 'unpermitted' },
    },
    asked: {
      takes: [
        ...warnings,
        'correctPushBack',
        'reportShortOfSpot',
        'permitPushBack',
        'dropPushBack',
        'recordPushedAnyway',
      ],
      on: {
        pushBackPermitted: 'permitted',
        pushBackDropped: 'closed',
        pushBackWithoutPermission: 'unpermitted',
      },
    },
    permitted: onTheMove,
    pickingUp: onTheMove,
    unpermitted: onTheMove,
    admitted: onTheMove,
    incomplete: { takes: ['reportBlockSectionClear'], on: { pushBackLineExamined: 'closed' } },
    closed: {},
  },
})

export function decideForPushBack(given: Case<PushBackCommand>): Decision {
  const { position, command } = given
  if (command.type === 'reportTrainGone') return judge(reportTrainGone, { ...given, command })
  const off = checkSwitchedOn(position, PUSH_BACK_PACKS)
  if (off) return refused(off)
  const pack = packFor(position.setup, PUSH_BACK_PACKS)
  const pushBack =
    'pushBackId' in command
      ? findPushBack(position, command.pushBackId)
      : unopenedPushBack(pertinent(pack, command.request))
  if (!pushBack) return refused(notOpen())
  const subject = { ...given, command, pushBack, pack }
  return pushBackMachine.ask(pushBack.phase, subject, () =>
    refuse(stateOfPushBack(pushBack), [pack.cites.procedure]),
  )
}
