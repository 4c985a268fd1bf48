import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { storedName } from '../../station/stored'

/** In the words of the pack and the SWR when the load was stabled. */
const check = z.object({ id: z.string(), text: z.string(), made: z.boolean() })
export type LoadCheck = z.infer<typeof check>
export const loadCheckSchema: z.ZodMiniType<LoadCheck> = check

/** What is done once for each load, in any order. */
export const FORMALITIES = ['remark', 'control', 'loco-pilot', 'guard'] as const
export type Formality = (typeof FORMALITIES)[number]

const load = z.object({
  id: z.int(),
  line: storedName,
  train: storedName,
  /** Empty if it has no wagons, or no engine. */
  wagons: z.string(),
  engine: z.string(),
  since: z.number(),
  checks: z.array(check),
  secured: z.boolean(),
  by: storedName,
  done: z.array(z.enum(FORMALITIES)),
})
export type StabledLoad = z.infer<typeof load>

const state = z.object({ stabledLoads: z.array(load) })
export type StabledLoadsState = z.infer<typeof state>

export const STATE: StatePart<StabledLoadsState> = { shape: state.shape, empty: { stabledLoads: [] } }
