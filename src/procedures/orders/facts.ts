import * as z from 'zod/mini'
import { storedLine } from '../../station/stored'
import { orderParticularsSchema } from './state'

const orderFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('orderOpened'), order: orderParticularsSchema }),
  z.object({ type: z.literal('orderClosed'), orderId: z.int(), remark: storedLine }),
])
export type OrderFact = z.infer<typeof orderFact>
export const orderFactSchema: z.ZodMiniType<OrderFact> = orderFact
