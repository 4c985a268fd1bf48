import * as z from 'zod/mini'
import type { StatePart, Stored } from '../../kernel/position'

const state = z.object({
  /** When communication failed, by siding line. */
  failures: z.record(z.string(), z.number()),
  /** The latest that are over, newest first, for the ink of a move that is entered afterwards. */
  pastFailures: z.array(z.object({ lineId: z.string(), from: z.number(), to: z.number() })),
})
export type CommunicationState = z.infer<typeof state>

export const STATE: StatePart<CommunicationState> = {
  shape: state.shape,
  empty: { failures: {}, pastFailures: [] },
  upcasters: [(): Stored => ({ pastFailures: [] })],
}
