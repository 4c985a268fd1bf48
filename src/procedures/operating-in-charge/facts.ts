import * as z from 'zod/mini'
import { signingSchema, statementSchema } from '../../kernel/books/declaration'
import { storedName as name, storedLine as line } from '../../station/stored'
import { SAID } from '../device/public'
import { sidingPaperSchema } from '../pilots/public'

const about = z.object({ visitorId: z.int() })
const named = z.extend(about, { train: name, engine: name, row: z.string() })

const yardFact = z.discriminatedUnion('type', [
  z.extend(named, { type: z.literal('postAdmitted'), ...SAID }),
  z.extend(named, {
    type: z.literal('postDispatched'),
    ...SAID,
    lastVehicle: name,
    load: line,
    papers: z.array(sidingPaperSchema),
  }),
  /** A pilot in the yard, or gone from it, with no exchange of PNs: at opening, or during a failure. */
  z.extend(named, { type: z.literal(['postFound', 'postLeftUnasked']), note: line }),
  z.extend(about, {
    type: z.literal(['postArrived', 'postLeft', 'postReachedFarEnd', 'postLineExamined']),
    confirmedBy: name,
  }),
  /** At whichever end it was bound for. */
  z.extend(about, { type: z.literal('postIncomplete'), confirmedBy: name, note: line }),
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

export type VisitorFact = Extract<YardFact, { visitorId: number }>
