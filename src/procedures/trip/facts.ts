import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { tripPushingSchema, tripSchema, tripSectionsSchema } from '../../exchange/payloads'
import { SECURING_ANSWERS, VEHICLES } from '../../station/securing'
import { storedLine as line, storedName } from '../../station/stored'
import { SAID } from '../device/public'
import { sidingPaperSchema } from '../pilots/public'
import { formationSchema, moveRequestSchema, stageSchema } from './state'

const said = z.object(SAID)
const stages = z.array(stageSchema)

// Facts that give stages list all the pilot's stages afterwards.
const tripFact = z.discriminatedUnion('type', [
  z.extend(said, { type: z.literal('tripTaken'), trip: tripSchema, key: z.nullable(keySchema), stages }),
  z.object({ type: z.literal(['tripAskingDropped', 'tripCutOff', 'tripInTouch']) }),
  z.object({ type: z.literal('tripLeft'), formation: z.optional(formationSchema) }),
  z.object({ type: z.literal('tripEngineChanged'), engine: storedName }),
  z.object({
    type: z.literal('tripSecuringAnswered'),
    place: z.string(),
    what: z.enum(VEHICLES),
    answer: z.enum(SECURING_ANSWERS),
  }),
  z.object({ type: z.literal('tripMemoNoted'), siding: z.string(), held: z.boolean() }),
  z.object({
    type: z.literal('tripArrived'),
    complete: z.boolean(),
    lastVehicle: storedName,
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
  z.extend(said, { type: z.literal('tripPermitted'), stages, papers: z.array(sidingPaperSchema) }),
  z.object({
    type: z.literal('tripHandedAuthority'),
    serial: storedName,
    lastVehicle: storedName,
    stages,
  }),
  z.object({
    type: z.literal('tripAuthorityRewritten'),
    lastVehicle: storedName,
    reason: line,
    papers: z.array(sidingPaperSchema),
  }),
  z.extend(said, { type: z.literal('tripPermissionCancelled'), to: z.string() }),
  // The PN and `serial` are of the authority from the station, for a trip that was typed in as having none.
  z.extend(said, {
    type: z.literal('tripAmended'),
    sections: tripSectionsSchema,
    boundFor: z.string(),
    red: z.boolean(),
    pushing: tripPushingSchema,
    serial: storedName,
  }),
  z.object({ type: z.literal('tripClosed'), reason: line }),
  // With no station named, it forgot the only one that it could know.
  z.object({ type: z.literal('deviceForgotStation'), reason: line, station: z.optional(storedName) }),
])
export type TripFact = z.infer<typeof tripFact>
export const tripFactSchema: z.ZodMiniType<TripFact> = tripFact
