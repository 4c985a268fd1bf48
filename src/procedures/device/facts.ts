import * as z from 'zod/mini'
import { DEVICE_ROLES } from '../../exchange/payloads'
import { anyFact } from '../../kernel/any-fact'
import type { Fact } from '../../kernel/facts'
import { LIMITS } from '../../station/limits'
import { setupSchema } from '../../station/setup'
import { yardFactSchema, type YardFact } from '../operating-in-charge/facts'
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

export type DeviceFact = OwnFact | TripFact | YardFact
export const deviceFactSchema: z.ZodMiniType<DeviceFact> = anyFact(ownFact, tripFactSchema, yardFactSchema)

export const isTripFact = (fact: Fact): fact is TripFact => fact.type.startsWith('trip')
export const isPostFact = (fact: Fact): fact is YardFact => fact.type.startsWith('post')
export const isDeviceFact = (fact: Fact): fact is DeviceFact =>
  fact.type.startsWith('device') || isTripFact(fact) || isPostFact(fact)
