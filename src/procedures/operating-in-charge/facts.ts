import * as z from 'zod/mini'
import { signingSchema, statementSchema } from '../../kernel/books/declaration'
import { LIMITS } from '../../station/limits'
import { SAID } from '../device/said'
import { paperSchema } from '../pilots/papers/paper'

const name = z.string().check(z.maxLength(LIMITS.name))
const line = z.string().check(z.maxLength(LIMITS.line))
const about = z.object({ visitorId: z.int() })
const named = z.extend(about, { train: name, engine: name, row: z.string() })

const yardFact = z.discriminatedUnion('type', [
  z.extend(named, { type: z.literal('postAdmitted'), ...SAID }),
  z.extend(named, {
    type: z.literal('postDispatched'),
    ...SAID,
    lastVehicle: name,
    load: line,
    papers: z.array(paperSchema),
  }),
  /** A pilot in the yard, or gone from it, with no exchange of PNs: at opening, or during a failure. */
  z.extend(named, { type: z.literal(['postFound', 'postLeftUnasked']), note: line }),
  z.extend(about, { type: z.literal(['postArrived', 'postLeft', 'postReachedFarEnd']), confirmedBy: name }),
  z.extend(about, { type: z.literal('postCancelled'), reason: line }),
  z.object({ type: z.literal('postDeclared'), statement: statementSchema, outgoing: signingSchema }),
  z.object({
    type: z.literal('postTakenOver'),
    statement: statementSchema,
    outgoing: z.nullable(signingSchema),
    reliever: signingSchema,
    reason: line,
  }),
])
export type YardFact = z.infer<typeof yardFact>
export const yardFactSchema: z.ZodMiniType<YardFact> = yardFact
