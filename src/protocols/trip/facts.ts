import * as z from 'zod'
import { keySchema } from '../../exchange/key-schema'
import { tripSchema } from '../../exchange/payloads'
import { LIMITS } from '../../station/limits'
import { SAID } from '../device/said'
import { paperSchema } from '../papers/paper'
import { formationSchema, moveRequestSchema, stageSchema } from './working'

const line = z.string().max(LIMITS.line)
const said = z.object(SAID)
const stages = z.array(stageSchema)

// Facts that give stages list all the pilot's stages afterwards.
const tripFact = z.discriminatedUnion('type', [
  said.extend({ type: z.literal('tripTaken'), trip: tripSchema, key: keySchema.nullable(), stages }),
  z.object({ type: z.literal(['tripAskingDropped', 'tripCutOff', 'tripInTouch']) }),
  z.object({ type: z.literal('tripLeft'), formation: formationSchema.optional() }),
  z.object({ type: z.literal('tripEngineChanged'), engine: z.string().max(LIMITS.name) }),
  z.object({ type: z.literal('tripMemoNoted'), siding: z.string(), held: z.boolean() }),
  z.object({
    type: z.literal('tripArrived'),
    complete: z.boolean(),
    lastVehicle: z.string().max(LIMITS.name),
  }),
  z.object({ type: z.literal('tripLineExamined'), by: line }),
  said.extend({
    type: z.literal([
      'tripReported',
      'tripShuntingBegan',
      'tripShuntingEnded',
      'tripWithdrawn',
      'tripTurnedBack',
    ]),
  }),
  z.object({ type: z.literal('tripAsked'), request: moveRequestSchema }),
  said.extend({ type: z.literal('tripPermitted'), stages, papers: z.array(paperSchema) }),
  z.object({
    type: z.literal('tripHandedAuthority'),
    serial: z.string().max(LIMITS.name),
    lastVehicle: z.string().max(LIMITS.name),
    stages,
  }),
  z.object({ type: z.literal('tripClosed'), reason: line }),
])
export type TripFact = z.infer<typeof tripFact>
export const tripFactSchema: z.ZodType<TripFact> = tripFact
