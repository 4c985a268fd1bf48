import { phrase } from '../messages/phrase'
import {
  COMMUNICATION_RULES,
  decideForCommunication,
  type CommunicationCommand,
} from '../procedures/communication/machine'
import { COMPARE_RULES, type CompareCommand } from '../procedures/compare/commands'
import { CUSTODY_RULES, THE_TABLET, type CustodyCommand } from '../procedures/custody/commands'
import { decideForDevice, isSidingCommand, type SidingCommand } from '../procedures/device/decide'
import { DUTY_RULES, type DutyCommand } from '../procedures/duty/commands'
import { decideForDuty } from '../procedures/duty/machine'
import { PARTY_RULES, type PartyCommand } from '../procedures/parties/commands'
import { PILOT_RULES, type PilotCommand } from '../procedures/pilots/commands'
import { decideForPilot } from '../procedures/pilots/decide'
import { decideDispatch } from '../procedures/pilots/trip-code'
import { decideForPushBack, PUSH_BACK_RULES, type PushBackCommand } from '../procedures/push-back/machine'
import { RECORD_RULES, type RecordCommand } from '../procedures/records/commands'
import { SIGNAL_RULES, type SignalCommand } from '../procedures/signals/commands'
import { decideForSignal } from '../procedures/signals/machine'
import { SPEED_RULES, type SpeedCommand } from '../procedures/speeds/commands'
import { TRACK_RULES, type TrackCommand } from '../procedures/track/commands'
import { decideForTrack } from '../procedures/track/machine'
import { personOf, personWith, type Person } from '../station/setup'
import type { Position } from './position'
import { isIn, judge, refuse, ruleFor, type Decision, type Moment, type Rules } from './rule'

/** Commands that have no states to them. */
type PlainCommand = RecordCommand | PartyCommand | SpeedCommand | CompareCommand | CustodyCommand
const PLAIN_RULES: Rules<PlainCommand> = {
  ...RECORD_RULES,
  ...PARTY_RULES,
  ...SPEED_RULES,
  ...COMPARE_RULES,
  ...CUSTODY_RULES,
}

export type Command =
  | PilotCommand
  | DutyCommand
  | CommunicationCommand
  | PushBackCommand
  | SignalCommand
  | TrackCommand
  | PlainCommand
  | SidingCommand

/** Who answers for the entries of a command; null if it may not be given at all (Precaution 1). */
export function authorOf(
  { setup, duty, device }: Position,
  command: Command,
  { signedIn }: Moment,
): Person | null {
  const onList = (staffId: string | null): Person | null => personWith(setup, staffId)
  if (command.type === 'recordKey' || command.type === 'recordDamage') return THE_TABLET
  if (device) return command.type === 'takeOverAtSiding' ? { id: null, name: command.name } : device.person
  if (command.type === 'openDevice') return { id: null, name: command.name }
  // These bring their own proof, or are the recorded way through when there is none.
  if (command.type === 'openStation' || command.type === 'takeUpBackup') return personOf(command.sm)
  if (command.type === 'remarkOnInspection' && command.inspector.id !== null)
    return onList(command.inspector.id)
  if (command.type === 'declare') return duty.sm
  if (command.type === 'takeOver') return onList(command.relieverId) ?? duty.sm
  if (command.type === 'takeOverAlone') return personOf(command.reliever)
  if (command.type === 'setPin') return onList(command.voucherId) ?? onList(command.staffId) ?? duty.sm
  if (command.type === 'reprint' || signedIn === duty.sm?.id) return onList(signedIn)
  return null
}

/** The one judge of every command: the screens ask it what is possible, and the desk records what it says. */
export function decide(position: Position, command: Command, moment: Moment): Decision {
  if (position.custody.retiredAt !== null && command.type !== 'takeUpBackup')
    return { facts: [], refusals: [refuse(phrase('refusal.retired'), ['Precaution.20'])] }
  if (!authorOf(position, command, moment)) {
    const reason = phrase('refusal.notOnDuty', { name: position.duty.sm?.name ?? '' })
    return { facts: [], refusals: [refuse(reason, ['Precaution.1'])] }
  }
  if (position.device !== null || isSidingCommand(command))
    return decideForDevice({ position, moment, command })
  if (command.type === 'sendPilot') return decideDispatch({ position, moment, command })
  if (isIn<PilotCommand>(PILOT_RULES, command)) return decideForPilot({ position, moment, command })
  if (isIn<DutyCommand>(DUTY_RULES, command)) return decideForDuty({ position, moment, command })
  if (isIn<CommunicationCommand>(COMMUNICATION_RULES, command))
    return decideForCommunication({ position, moment, command })
  if (isIn<PushBackCommand>(PUSH_BACK_RULES, command)) return decideForPushBack({ position, moment, command })
  if (isIn<SignalCommand>(SIGNAL_RULES, command)) return decideForSignal({ position, moment, command })
  if (isIn<TrackCommand>(TRACK_RULES, command)) return decideForTrack({ position, moment, command })
  const subject = { position, moment, command }
  return judge(ruleFor(PLAIN_RULES, subject), subject)
}
