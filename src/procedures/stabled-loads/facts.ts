import * as z from 'zod/mini'
import { receivedPnSchema } from '../../kernel/private-numbers'
import { pnSchema } from '../../station/private-number'
import { signatureSchema } from '../../station/signature'
import { storedLine, storedName } from '../../station/stored'
import { loadCheckSchema } from './state'

export const SIGNERS = ['loco-pilot', 'guard'] as const
export const WAYS_OF_SIGNING = ['here', 'on-paper', 'absent'] as const

const about = z.object({ loadId: z.int() })
const answer = { checks: z.array(loadCheckSchema), secured: z.boolean(), by: storedName }

const loadFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('loadStabled'),
    line: storedName,
    train: storedName,
    wagons: storedLine,
    engine: storedName,
    ...answer,
  }),
  z.extend(about, { type: z.literal('loadChecked'), ...answer }),
  z.extend(about, { type: z.literal('loadRemarkWritten') }),
  z.extend(about, {
    type: z.literal('loadAdvised'),
    controller: storedName,
    pnGiven: pnSchema,
    pnReceived: z.nullable(receivedPnSchema),
  }),
  z.extend(about, {
    type: z.literal('loadSigned'),
    signer: z.enum(SIGNERS),
    how: z.enum(WAYS_OF_SIGNING),
    name: storedName,
    signature: z.nullable(signatureSchema),
  }),
  z.extend(about, { type: z.literal('loadReleased'), by: storedName, remark: storedLine }),
])
export type LoadFact = z.infer<typeof loadFact>
export const loadFactSchema: z.ZodMiniType<LoadFact> = loadFact
