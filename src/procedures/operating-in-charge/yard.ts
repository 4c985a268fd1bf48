import * as z from 'zod/mini'
import { signingSchema } from '../../kernel/books/declaration'
import { sectionOf, type Hop } from '../../station/lines'
import type { Setup } from '../../station/setup'

/** The id of the one section that an operating in-charge's register is kept for. */
export const OWN_SIDING = 'siding'

const visitor = z.object({
  id: z.int(),
  phase: z.enum(['none', 'coming', 'inYard', 'authorised', 'going', 'closed']),
  train: z.string(),
  engine: z.string(),
  since: z.number(),
  /** Its open row in the register, and the entry that opened it. */
  row: z.nullable(z.string()),
  opened: z.int(),
})
/** A pilot, as the siding knows it. */
export type Visitor = z.infer<typeof visitor>

const post = z.object({
  visitors: z.array(visitor),
  rows: z.int(),
  lastMove: z.nullable(z.object({ from: z.string(), to: z.string(), at: z.number() })),
  /** The outgoing in-charge's signature, until the reliever signs or the position changes. */
  declared: z.nullable(signingSchema),
})
export type Yard = z.infer<typeof post>
export const yardSchema: z.ZodMiniType<Yard> = post

export const EMPTY_YARD: Yard = { visitors: [], rows: 0, lastMove: null, declared: null }

export const holdersOf = ({ visitors }: Yard): Visitor[] => visitors.filter(({ phase }) => phase !== 'inYard')

export function hopAt(setup: Setup, way: 'in' | 'out'): Hop {
  const near = sectionOf(setup, OWN_SIDING).from
  return {
    sectionId: OWN_SIDING,
    from: way === 'in' ? near : OWN_SIDING,
    to: way === 'in' ? OWN_SIDING : near,
  }
}
