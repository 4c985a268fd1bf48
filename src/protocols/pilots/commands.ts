import { arrive, correctAdvice, reportLineExamined } from './arrive'
import {
  changeEngine,
  couplePilots,
  leaveEngine,
  noteSidingMemo,
  reissueCautionOrder,
  relieveInCharge,
} from './changes'
import { cancelAuthority, cancelUnused, depart } from './depart'
import { reportFailed, sendAssistance, turnBack } from './mishaps'
import { permitMove, sendPilot } from './permit'
import { receivePilot } from './receive'
import { recordMove } from './record-move'
import { beginShunting, endShunting } from './shunt'
import { takeBackArrival } from './take-back'
import type { CommandOf, RuleBook } from '../rule'

const rules = {
  sendPilot,
  permitMove,
  depart,
  cancelAuthority,
  cancelUnused,
  receivePilot,
  arrive,
  correctAdvice,
  reportLineExamined,
  takeBackArrival,
  beginShunting,
  endShunting,
  recordMove,
  turnBack,
  reportFailed,
  sendAssistance,
  relieveInCharge,
  changeEngine,
  leaveEngine,
  couplePilots,
  noteSidingMemo,
  reissueCautionOrder,
}

export type PilotCommand = CommandOf<typeof rules>
export const PILOT_RULES: RuleBook<PilotCommand> = rules
