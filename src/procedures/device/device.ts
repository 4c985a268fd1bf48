import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { DEVICE_ROLES } from '../../exchange/payloads'
import { personSchema } from '../../station/setup'
import { yardSchema } from '../operating-in-charge/yard'
import { workingSchema } from '../trip/working'

/** What these books are, when they are kept at a siding and not at the station. */
const device = z.object({
  role: z.enum(DEVICE_ROLES),
  practice: z.boolean(),
  person: personSchema,
  since: z.number(),
  /** Learnt from the first code scanned. */
  station: z.nullable(z.object({ name: z.string(), key: keySchema })),
  tripsTaken: z.array(z.string()),
  /** The trip in hand, or else the last one. */
  working: z.nullable(workingSchema),
  post: yardSchema,
})
export type Device = z.infer<typeof device>
export const deviceSchema: z.ZodMiniType<Device> = device
