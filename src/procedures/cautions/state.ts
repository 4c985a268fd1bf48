import * as z from 'zod/mini'
import type { StatePart } from '../../kernel/position'
import { runningLineSchema } from '../../station/block-section'
import { pnSchema } from '../../station/private-number'
import { storedLine, storedName, storedSpeed } from '../../station/stored'

const particulars = z.object({
  /** One or more lines of one block section. */
  on: z.array(runningLineSchema),
  km: storedName,
  /** Null for a caution that names no speed. */
  speedKmph: z.nullable(storedSpeed),
  reason: storedLine,
  imposedBy: storedName,
  /** The sender's own number for it, if any. */
  number: storedName,
  pn: z.nullable(pnSchema),
})
export type MessageParticulars = z.infer<typeof particulars>
export const messageParticularsSchema: z.ZodMiniType<MessageParticulars> = particulars

/** A caution message for the main line that is still in force. */
const message = z.extend(particulars, { id: z.int(), since: z.number() })
export type CautionMessage = z.infer<typeof message>

const state = z.object({ cautionMessages: z.array(message) })
export type CautionsState = z.infer<typeof state>

export const STATE: StatePart<CautionsState> = { shape: state.shape, empty: { cautionMessages: [] } }
