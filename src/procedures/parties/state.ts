import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { storedName } from '../../station/stored'

const particulars = z.object({
  blockSectionId: z.string(),
  name: storedName,
  persons: z.nullable(z.int().check(z.positive())),
  /** As typed: a point, or the ends of a beat. */
  km: z.nullable(storedName),
})
export type PartyParticulars = z.infer<typeof particulars>
export const partyParticularsSchema: z.ZodMiniType<PartyParticulars> = particulars

/** A patrol or work party known to be on the line (Precaution 10). */
const party = z.extend(particulars, { id: z.int(), since: z.number() })
export type Party = z.infer<typeof party>

const state = z.object({
  parties: z.array(party),
  /** Lately off the line, and likely to go out again. */
  recentParties: z.array(particulars),
})
export type PartiesState = z.infer<typeof state>

export const STATE: StatePart<PartiesState> = {
  shape: state.shape,
  empty: { parties: [], recentParties: [] },
}
