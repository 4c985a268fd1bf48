import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'

/** The texts stay in the journal, at `entry`. The position has only a digest of each pack, by its id. */
const edition = z.object({ entry: z.int(), digests: z.record(z.string(), z.string()) })

/** SMs who have yet to sign for what has changed since this edition. */
const behind = z.extend(edition, {
  staffIds: z.array(z.string()),
  /** They also worked before the books recorded any rules. */
  unrecorded: z.boolean(),
})
export type Behind = z.infer<typeof behind>

const amendments = z.object({
  inForce: edition,
  behind: z.array(behind),
  /** The last entry about the rules. Each names the one before. */
  latest: z.int(),
})
export type Amendments = z.infer<typeof amendments>

/** Null until the books have recorded their rules, and so always in practice and at a siding. */
const state = z.object({ amendments: z.nullable(amendments) })
export type AmendmentsState = z.infer<typeof state>

export const STATE: StatePart<AmendmentsState> = { shape: state.shape, empty: { amendments: null } }
