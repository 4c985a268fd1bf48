import type { CommandOf, Rules } from '../../kernel/rule'
import { amendTrip } from './amend'
import * as permission from './permission'
import { rewriteAuthority } from './rewrite'
import * as run from './run'
import { noteSecuring } from './securing'
import { forgetStation, takeTrip } from './take'

const rules = {
  takeTrip,
  forgetStation,
  amendTrip,
  leave: run.leave,
  noteMemo: run.noteMemo,
  reach: run.reach,
  noteLineExamined: run.noteLineExamined,
  reportArrival: run.reportArrival,
  giveUpMove: run.giveUpMove,
  noteEngine: run.noteEngine,
  noteSecuring,
  closeTrip: run.closeTrip,
  askToMove: permission.askToMove,
  dropAsking: permission.dropAsking,
  enterPermission: permission.enterPermission,
  rewriteAuthority,
  agreeToCancel: permission.agreeToCancel,
  enterShuntingPn: permission.enterShuntingPn,
  reportShuntingOver: permission.reportShuntingOver,
  noteNoCommunication: permission.noteNoCommunication,
  noteInTouch: permission.noteInTouch,
  takeWrittenAuthority: permission.takeWrittenAuthority,
}
export type TripCommand = CommandOf<typeof rules>
export const TRIP_RULES: Rules<TripCommand> = rules
