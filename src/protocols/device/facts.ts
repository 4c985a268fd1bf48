import * as z from 'zod/mini'
import { DEVICE_ROLES } from '../../exchange/payloads'
import { LIMITS } from '../../station/limits'
import { setupSchema } from '../../station/setup'
import { anyFact } from '../any-fact'
import type { Fact } from '../facts'
import { postFactSchema, type PostFact } from '../post/facts'
import { tripFactSchema, type TripFact } from '../trip/facts'

const name = z.string().check(z.maxLength(LIMITS.name))

const ownFact = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('deviceOpened'),
    role: z.enum(DEVICE_ROLES),
    practice: z.boolean(),
    name,
    setup: setupSchema,
  }),
  z.object({ type: z.literal('deviceForgotStation'), reason: z.string().check(z.maxLength(LIMITS.line)) }),
  z.object({ type: z.literal('devicePassedOn'), name }),
])
export type OwnFact = z.infer<typeof ownFact>

export type DeviceFact = OwnFact | TripFact | PostFact
export const deviceFactSchema: z.ZodMiniType<DeviceFact> = anyFact(ownFact, tripFactSchema, postFactSchema)

export const isTripFact = (fact: Fact): fact is TripFact => fact.type.startsWith('trip')
export const isPostFact = (fact: Fact): fact is PostFact => fact.type.startsWith('post')
export const isDeviceFact = (fact: Fact): fact is DeviceFact =>
  fact.type.startsWith('device') || isTripFact(fact) || isPostFact(fact)
