import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'

const state = z.object({
  /** When communication failed, by siding line. */
  failures: z.record(z.string(), z.number()),
})
export type CommunicationState = z.infer<typeof state>

export const STATE: StatePart<CommunicationState> = {
  shape: state.shape,
  empty: { failures: {} },
}
