import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'

const state = z.object({
  /** The in-charges' devices whose codes have been scanned here. */
  devices: z.array(z.object({ key: z.string(), name: z.string() })),
})
export type CompareState = z.infer<typeof state>

export const STATE: StatePart<CompareState> = {
  shape: state.shape,
  empty: { devices: [] },
}
