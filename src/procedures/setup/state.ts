import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { personSchema } from '../../station/setup'

const state = z.object({
  /** Names that staff have had here and have no longer. */
  formerStaff: z.array(personSchema),
  /** What the next declaration has to say of the set-up, and how many more changes it has no room for. */
  setupChanges: z.object({ listed: z.array(z.string()), more: z.int() }),
})
export type SetupState = z.infer<typeof state>

export const STATE: StatePart<SetupState> = {
  shape: state.shape,
  empty: { formerStaff: [], setupChanges: { listed: [], more: 0 } },
  // An earlier app would not understand named lines or books that are switched off, and then details that are not given.
  upcasters: [null, null],
}
