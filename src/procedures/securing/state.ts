import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { VEHICLES } from '../../station/securing'

/** Vehicles that nobody has yet called secured. */
const unsecured = z.object({
  /** It starts with the number of the entry that raised it. One code may raise several. */
  id: z.string(),
  /** By name, so that it outlasts a change of set-up. */
  place: z.string(),
  what: z.enum(VEHICLES),
  /** The pilot that left them, and what its in-charge's device calls the trip. Empty if there was none. */
  pilot: z.string(),
  trip: z.string(),
  /** Who said "not confirmed", or who is still to answer. */
  by: z.string(),
  since: z.number(),
  /** How many pilots' questions it stands for. None, once the answer is "not confirmed". */
  unanswered: z.int(),
})
export type Unsecured = z.infer<typeof unsecured>

const state = z.object({
  unsecured: z.array(unsecured),
  /** The places that a scanned code has answered for, while its pilot is still out. */
  answeredByCode: z.array(z.object({ id: z.int(), places: z.array(z.string()) })),
})
export type SecuringState = z.infer<typeof state>

export const STATE: StatePart<SecuringState> = {
  shape: state.shape,
  empty: { unsecured: [], answeredByCode: [] },
}
