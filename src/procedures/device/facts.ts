import * as z from 'zod/mini'
import { DEVICE_ROLES } from '../../exchange/payloads'
import { setupSchema } from '../../station/setup'
import { storedName as name } from '../../station/stored'

const deviceFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('deviceOpened'),
    role: z.enum(DEVICE_ROLES),
    practice: z.boolean(),
    name,
    setup: setupSchema,
  }),
  z.object({ type: z.literal('devicePassedOn'), name }),
])
export type DeviceFact = z.infer<typeof deviceFact>
export const deviceFactSchema: z.ZodMiniType<DeviceFact> = deviceFact
