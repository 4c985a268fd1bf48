import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { DEVICE_RULES, type DeviceCommand } from './commands'
import { EVOLVE } from './evolve'
import { deviceFactSchema, type DeviceFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { STATE, type DeviceState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    device: { state: DeviceState; fact: DeviceFact; command: DeviceCommand; paper: never }
  }
}

/** Opening an in-charge's device, and passing it on. Its books can give none of the station's permissions. */
export const device: Procedure<'device'> = {
  state: STATE,
  messages: en,
  help: HELP,
  keeper: 'pilot-in-charge',
  facts: deviceFactSchema,
  rules: DEVICE_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  // The device is passed on again instead.
  slips: { deviceOpened: null, devicePassedOn: null },
  papers: {},
}
