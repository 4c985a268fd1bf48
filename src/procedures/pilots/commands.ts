import { bounded } from '../../kernel/bounds'
import type { Case, CommandOf, Rules } from '../../kernel/rule'
import { english } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { placeName, sectionsTo } from '../../station/lines'
import { arrive, correctAdvice, reportLineExamined } from './arrive'
import type { PilotCase } from './case'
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
import { pilotName } from './pilot'
import { receivePilot } from './receive'
import { recordMove } from './record-move'
import { beginShunting, endShunting } from './shunt'

const PILOTS_OUT = { tooMany: 'refusal.tooMany.pilots', limit: LIMITS.pilots } as const
const atLimit = ({ position }: Case<unknown>): boolean => position.pilots.length >= LIMITS.pilots
const addsAPilot = (subject: PilotCase<unknown>): boolean =>
  subject.pilot.phase === 'atStation' && atLimit(subject)

const rules = {
  sendPilot: bounded(sendPilot, { ...PILOTS_OUT, isFull: addsAPilot }),
  permitMove,
  depart,
  cancelAuthority,
  cancelUnused,
  receivePilot,
  arrive,
  correctAdvice,
  reportLineExamined,
  beginShunting,
  endShunting,
  recordMove: bounded(recordMove, {
    ...PILOTS_OUT,
    isFull: addsAPilot,
    danger: ({ position: { setup }, pilot, command: { to } }) => ({
      what: english('limit.pilot', { pilot: pilotName(pilot), place: placeName(setup, to ?? pilot.at) }),
      sectionIds: [
        ...new Set(
          [pilot.at, to ?? pilot.at].flatMap((place) => sectionsTo(setup, place).map(({ id }) => id)),
        ),
      ],
    }),
  }),
  turnBack,
  reportFailed,
  sendAssistance: bounded(sendAssistance, { ...PILOTS_OUT, isFull: addsAPilot }),
  relieveInCharge,
  changeEngine,
  leaveEngine: bounded(leaveEngine, {
    ...PILOTS_OUT,
    isFull: (subject) => subject.command.parting !== null && atLimit(subject),
    danger: ({ position: { setup }, pilot, command }) => ({
      what: english('limit.pilot', { pilot: command.parting?.left ?? '', place: placeName(setup, pilot.at) }),
      sectionIds: pilot.keeps,
    }),
  }),
  couplePilots,
  noteSidingMemo,
  reissueCautionOrder,
}

export type PilotCommand = CommandOf<typeof rules>
export const PILOT_RULES: Rules<PilotCommand> = rules
