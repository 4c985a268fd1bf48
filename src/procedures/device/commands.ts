import { needed, refuse } from '../../kernel/refusal'
import { ANY_KEEPER, type Case, type CommandOf, type Rule, type Rules } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { EMPTY_SETUP } from '../../station/setup'
import { setupFor, type Posting } from './posting'

const openDevice: Rule<
  Case<{ type: 'openDevice'; practice: boolean; name: string; posting: Posting | null }>
> = {
  keepers: ANY_KEEPER,
  author: ({ command: { name } }) => ({ id: null, name }),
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

/** For a phone that in-charges share, or an in-charge relieved on the way. */
const passDeviceOn: Rule<Case<{ type: 'passDeviceOn'; name: string }>> = {
  checks: { named: ({ command }) => needed(command.name === '', 'fullName') },
  facts: ({ command: { name } }) => [{ type: 'devicePassedOn', name }],
}

const rules = { openDevice, passDeviceOn }
export type DeviceCommand = CommandOf<typeof rules>
export const DEVICE_RULES: Rules<DeviceCommand> = rules
