import * as z from 'zod/mini'
import { ADDRESSEE, followsSchema, speedSchema } from '../../../kernel/papers/addressee'

const speedOrder = z.object({
  ...ADDRESSEE,
  follows: followsSchema,
  kind: z.literal('speed-caution-order'),
  number: z.string(),
  place: z.string(),
  speedKmph: speedSchema,
  reason: z.string(),
  note: z.string(),
})
export type SpeedOrder = z.infer<typeof speedOrder>

export const speedOrderSchema: z.ZodMiniType<SpeedOrder> = speedOrder
