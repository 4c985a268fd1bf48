import * as z from 'zod/mini'
import { ADDRESSEE, followsSchema, speedSchema } from '../../../kernel/papers/addressee'
import { dutySchema } from '../../../rulebook/schema'
import { spotSchema } from '../../track/public'

const pushBackOrder = z.object({
  ...ADDRESSEE,
  follows: followsSchema,
  kind: z.literal('push-back-order'),
  /** Null for a permission that is only spoken. */
  number: z.nullable(z.string()),
  /** Whom a spoken permission is read out to. */
  spokenTo: z.nullable(z.string()),
  permission: z.string(),
  reason: z.string(),
  speed: speedSchema,
  speedBecause: z.string(),
  lookout: z.enum(['guard', 'alp']),
  pn: z.string(),
  pnFrom: z.string(),
  gates: z.array(z.string()),
  notReached: z.array(z.string()),
  spots: z.array(spotSchema),
  duties: z.array(dutySchema),
  reception: z.string(),
})
export type PushBackOrder = z.infer<typeof pushBackOrder>

export const pushBackOrderSchema: z.ZodMiniType<PushBackOrder> = pushBackOrder
