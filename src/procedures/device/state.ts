import * as z from 'zod/mini'
import type { StatePart, Stored } from '../../kernel/position'

const state = z.object({
  /** Who had this device before, the latest first, so that any of them can take it back with a tap. */
  formerHolders: z.array(z.string()),
})
export type DeviceState = z.infer<typeof state>

const empty: DeviceState = { formerHolders: [] }

const withNoFormerHolders = (): Stored => ({ ...empty })

export const STATE: StatePart<DeviceState> = { shape: state.shape, empty, upcasters: [withNoFormerHolders] }
