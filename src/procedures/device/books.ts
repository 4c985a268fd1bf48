import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase } from '../../messages/phrase'
import type { DeviceFact } from './facts'

const inWhoseHands = diaryOnly<DeviceFact>(({ fact: { type, name } }) => ({
  text: phrase(`did.device.${type}`, { name }),
}))

export const BOOKS: Books<DeviceFact> = { deviceOpened: inWhoseHands, devicePassedOn: inWhoseHands }
