import { takes } from '../../kernel/machine'
import { pushBackMachine, type PushBackCommand } from './machine'
import { isHalted, type PushBack } from './push-back'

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
export type PushBackStep = keyof typeof COMMANDS

/** What can be recorded now, the likeliest first. */
export function stepsOf(pushBack: PushBack): PushBackStep[] {
  const { phase, request } = pushBack
  const steps = (Object.keys(COMMANDS) as PushBackStep[]).filter(
    (step) => takes(pushBackMachine, phase, COMMANDS[step]) && (step !== 'admit' || request.we === 'rear'),
  )
  const likeliest =
    phase === 'pickingUp' || isHalted(pushBack) ? 'end' : phase === 'admitted' ? 'arrived' : undefined
  return likeliest ? [likeliest, ...steps.filter((step) => step !== likeliest)] : steps
}
