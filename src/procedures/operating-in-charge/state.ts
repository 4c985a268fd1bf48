import * as z from 'zod/mini'
import { signingSchema } from '../../kernel/books/declaration'
import type { StatePart, Stored } from '../../kernel/position'
import { fieldsOf } from '../../kernel/position-format'

const visitor = z.object({
  id: z.int(),
  phase: z.enum([
    'none',
    'coming',
    'approaching',
    'shortInYard',
    'inYard',
    'authorised',
    'going',
    'shortAtFarEnd',
    'closed',
  ]),
  train: z.string(),
  engine: z.string(),
  since: z.number(),
  /** Its open row in the register, and the entry that opened it. */
  row: z.nullable(z.string()),
  opened: z.int(),
  /** The permission of that entry, if it was given on a report that has since been struck out (Precaution 7). */
  doNotUse: z.optional(z.int()),
})
/** A pilot, as the siding knows it. */
export type Visitor = z.infer<typeof visitor>

const yard = z.object({
  visitors: z.array(visitor),
  rows: z.int(),
  lastMove: z.nullable(z.object({ from: z.string(), to: z.string(), at: z.number() })),
  /** The outgoing in-charge's signature, until the reliever signs or the position changes. */
  declared: z.nullable(signingSchema),
})
export type Yard = z.infer<typeof yard>

const EMPTY_YARD: Yard = { visitors: [], rows: 0, lastMove: null, declared: null }

const state = z.object({
  yard: yard,
})
export type YardState = z.infer<typeof state>

export const STATE: StatePart<YardState> = {
  shape: state.shape,
  empty: { yard: EMPTY_YARD },
  upcasters: [
    // It was kept with the device.
    ({ device }: Stored): Stored => ({ yard: fieldsOf(device).post ?? EMPTY_YARD }),
    null,
  ],
}
