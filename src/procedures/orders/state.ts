import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { pnSchema } from '../../station/private-number'
import { storedName, storedNote } from '../../station/stored'

export const ORDER_KINDS = ['control', 'other', 'note'] as const

const particulars = z.object({
  kind: z.enum(ORDER_KINDS),
  /** Who gave it. A note is its writer's. */
  from: storedName,
  /** The giver's own number for it, if any. */
  number: storedName,
  text: storedNote,
  pn: z.nullable(pnSchema),
})
export type OrderParticulars = z.infer<typeof particulars>
export const orderParticularsSchema: z.ZodMiniType<OrderParticulars> = particulars

/** An order or a note that is still open. */
const order = z.extend(particulars, { id: z.int(), since: z.number() })
export type Order = z.infer<typeof order>

const state = z.object({ orders: z.array(order) })
export type OrdersState = z.infer<typeof state>

export const STATE: StatePart<OrdersState> = { shape: state.shape, empty: { orders: [] } }
