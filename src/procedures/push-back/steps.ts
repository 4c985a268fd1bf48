import type { PushBackCommand } from './commands'
import { pushBackMachine } from './machine'
import { isHalted } from './push-back'
import type { PushBack } from './state'

const COMMANDS = {
  permit: 'permitPushBack',
  admit: 'admitPushBack',
  arrived: 'reportPushBackIn',
  examined: 'reportBlockSectionClear',
  end: 'endPushBack',
  correct: 'correctPushBack',
  drop: 'dropPushBack',
  anyway: 'recordPushedAnyway',
} as const satisfies Record<string, PushBackCommand['type']>
export type PushBackStepName = keyof typeof COMMANDS

/** What can be recorded now, the likeliest first. */
export function stepsOf(pushBack: PushBack): PushBackStepName[] {
  const { phase, request } = pushBack
  const steps = (Object.keys(COMMANDS) as PushBackStepName[]).filter(
    (step) => pushBackMachine.takes(phase, COMMANDS[step]) && (step !== 'admit' || request.we === 'rear'),
  )
  const likeliest =
    phase === 'pickingUp' || isHalted(pushBack) ? 'end' : phase === 'admitted' ? 'arrived' : undefined
  return likeliest ? [likeliest, ...steps.filter((step) => step !== likeliest)] : steps
}
