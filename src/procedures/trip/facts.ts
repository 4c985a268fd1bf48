import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { tripSchema } from '../../exchange/payloads'
import { LIMITS } from '../../station/limits'
import { SAID } from '../device/said'
import { paperSchema } from '../pilots/papers/paper'
import { formationSchema, moveRequestSchema, stageSchema } from './working'

const line = z.string().check(z.maxLength(LIMITS.line))
const said = z.object(SAID)
const stages = z.array(stageSchema)

// Facts that give stages list all the pilot's stages afterwards.
const tripFact = z.discriminatedUnion('type', [
  z.extend(said, { type: z.literal('tripTaken'), trip: tripSchema, key: z.nullable(keySchema), stages }),
  z.object({ type: z.literal(['tripAskingDropped', 'tripCutOff', 'tripInTouch']) }),
  z.object({ type: z.literal('tripLeft'), formation: z.optional(formationSchema) }),
  z.object({ type: z.literal('tripEngineChanged'), engine: z.string().check(z.maxLength(LIMITS.name)) }),
  z.object({ type: z.literal('tripMemoNoted'), siding: z.string(), held: z.boolean() }),
  z.object({
    type: z.literal('tripArrived'),
    complete: z.boolean(),
    lastVehicle: z.string().check(z.maxLength(LIMITS.name)),
  }),
  z.object({ type: z.literal('tripLineExamined'), by: line }),
  z.extend(said, {
    type: z.literal([
      'tripReported',
      'tripShuntingBegan',
      'tripShuntingEnded',
      'tripWithdrawn',
      'tripTurnedBack',
    ]),
  }),
  z.object({ type: z.literal('tripAsked'), request: moveRequestSchema }),
  z.extend(said, { type: z.literal('tripPermitted'), stages, papers: z.array(paperSchema) }),
  z.object({
    type: z.literal('tripHandedAuthority'),
    serial: z.string().check(z.maxLength(LIMITS.name)),
    lastVehicle: z.string().check(z.maxLength(LIMITS.name)),
    stages,
  }),
  z.object({ type: z.literal('tripClosed'), reason: line }),
])
export type TripFact = z.infer<typeof tripFact>
export const tripFactSchema: z.ZodMiniType<TripFact> = tripFact
