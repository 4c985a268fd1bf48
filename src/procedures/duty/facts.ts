import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { signingSchema, statementSchema } from '../../kernel/books/declaration'
import { personSchema, setupSchema } from '../../station/setup'
import { storedLine } from '../../station/stored'
import { editionSchema } from '../amendments/public'

/** On the first entry to begin a duty in books that have not recorded their rule packs. */
const rules = z.optional(editionSchema)

const dutyFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('stationOpened'),
    setup: setupSchema,
    series: z.string(),
    sm: personSchema,
    /** The public key that signs the tablet's backups. */
    key: z.optional(keySchema),
    rules,
  }),
  z.object({ type: z.literal('dutyDeclared'), statement: statementSchema, outgoing: signingSchema }),
  z.object({
    type: z.literal('dutyTakenOver'),
    statement: statementSchema,
    /** Null, with a reason, when the outgoing SM could not sign. */
    outgoing: z.nullable(signingSchema),
    reason: storedLine,
    reliever: signingSchema,
    rules,
  }),
])
export type DutyFact = z.infer<typeof dutyFact>
export const dutyFactSchema: z.ZodMiniType<DutyFact> = dutyFact
