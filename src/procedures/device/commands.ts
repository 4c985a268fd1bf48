import {
  needed,
  refuse,
  type Case,
  type Check,
  type CommandOf,
  type Rule,
  type Rules,
} from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { EMPTY_SETUP, MEANS, PLAIN_SECTION, type Section, type Setup } from '../../station/setup'
import { OWN_SIDING } from '../operating-in-charge/yard'

/** Where an operating in-charge is posted. `nearEnd` is empty when the section starts at the station. */
export interface Posting {
  station: string
  siding: string
  nearEnd: string
}

/** Just enough of the line for the forms to name its places. */
function setupFor({ station, siding, nearEnd }: Posting): Setup {
  const common = { ...PLAIN_SECTION, speedKmph: 1, means: [...MEANS] }
  const before: Section[] = nearEnd
    ? [{ ...common, id: 'near', from: STATION, name: nearEnd, system: 'multiple' }]
    : []
  const own: Section = {
    ...common,
    id: OWN_SIDING,
    from: before[0]?.id ?? STATION,
    name: siding,
    system: 'in-charge',
  }
  return { ...EMPTY_SETUP, name: station, sections: [...before, own] }
}

const openDevice: Rule<
  Case<{ type: 'openDevice'; practice: boolean; name: string; posting: Posting | null }>
> = {
  checks: {
    unused: ({ position }) => (position.entries === 0 ? null : refuse(phrase('refusal.alreadyOpen'), [])),
    named: ({ command }) => needed(command.name === '', 'fullName'),
  },
  facts: ({ command: { practice, name, posting } }) => [
    {
      type: 'deviceOpened',
      role: posting ? 'operating-in-charge' : 'pilot-in-charge',
      practice,
      name,
      setup: posting ? setupFor(posting) : { ...EMPTY_SETUP, name },
    },
  ],
}

const betweenTrips: Check<Case<unknown>> = ({ position: { device } }) =>
  device?.working && device.working.phase !== 'closed' ? refuse(phrase('refusal.tripInHand'), []) : null

const forgetStation: Rule<Case<{ type: 'forgetStation'; reason: string }>> = {
  checks: {
    betweenTrips,
    explained: ({ command }) => needed(command.reason === '', 'reason', 'Precaution.17'),
  },
  facts: ({ command: { reason } }) => [{ type: 'deviceForgotStation', reason }],
}

/** For a phone that in-charges share, or an in-charge relieved on the way. */
const passDeviceOn: Rule<Case<{ type: 'passDeviceOn'; name: string }>> = {
  checks: { named: ({ command }) => needed(command.name === '', 'fullName') },
  facts: ({ command: { name } }) => [{ type: 'devicePassedOn', name }],
}

const rules = { openDevice, forgetStation, passDeviceOn }
export type DeviceCommand = CommandOf<typeof rules>
export const DEVICE_RULES: Rules<DeviceCommand> = rules
