import type { Command } from '../../kernel/decide'
import { refused } from '../../kernel/matters'
import { isIn, judge, refuse, ruleFor, type Case, type Decision, type Rules } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { CUSTODY_RULES, type CustodyCommand } from '../custody/commands'
import { VISITOR_RULES, type VisitorCommand } from '../operating-in-charge/commands'
import { YARD_DUTY_RULES, type YardDutyCommand } from '../operating-in-charge/handover'
import { decideForVisitor } from '../operating-in-charge/machine'
import { RECORD_RULES, type RecordCommand } from '../records/commands'
import { decideForTrip, TRIP_RULES, type TripCommand } from '../trip/machine'
import { DEVICE_RULES, type DeviceCommand } from './commands'

export type SidingCommand = DeviceCommand | TripCommand | VisitorCommand | YardDutyCommand

/** The station's own commands for keeping books, which a device has too. */
const BOOKKEEPING: readonly Command['type'][] = [
  'writeNote',
  'recordPnSheet',
  'cancelPn',
  'reprint',
  'correctEntry',
  'recordKey',
  'recordDamage',
]

type Plain = DeviceCommand | YardDutyCommand | RecordCommand | CustodyCommand
const PLAIN_RULES: Rules<Plain> = {
  ...DEVICE_RULES,
  ...YARD_DUTY_RULES,
  ...RECORD_RULES,
  ...CUSTODY_RULES,
}

export const isSidingCommand = (command: Command): command is SidingCommand =>
  [DEVICE_RULES, TRIP_RULES, VISITOR_RULES, YARD_DUTY_RULES].some((rules) => command.type in rules)

/** Decides for books that are kept at a siding. They can give none of the station's permissions. */
export function decideForDevice({ position, moment, command }: Case<Command>): Decision {
  const { device } = position
  const posted = device?.role === 'operating-in-charge'
  if (device && !posted && isIn<TripCommand>(TRIP_RULES, command))
    return decideForTrip({ position, moment, command }, device)
  if (device && posted && isIn<VisitorCommand>(VISITOR_RULES, command))
    return decideForVisitor({ position, moment, command }, device)
  const allowed = device
    ? BOOKKEEPING.includes(command.type) || command.type in (posted ? YARD_DUTY_RULES : DEVICE_RULES)
    : command.type === 'openDevice'
  if (!allowed || !isIn<Plain>(PLAIN_RULES, command))
    return refused(refuse(phrase('refusal.notOnThisDevice'), []))
  const subject = { position, moment, command }
  return judge(ruleFor(PLAIN_RULES, subject), subject)
}
