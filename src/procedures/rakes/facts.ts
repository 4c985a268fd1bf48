import * as z from 'zod/mini'
import { storedName } from '../../station/stored'
import { loadSchema, particularsSchema } from './state'

const where = z.union([z.object({ place: z.string() }), z.object({ pilotId: z.int() })])
export type Where = z.infer<typeof where>

/** The times that may be told after the rake has moved on. A release has its own fact. */
export const TOLD_LATER = ['arrived', 'placed', 'drawn'] as const
export type ToldLater = (typeof TOLD_LATER)[number]

const about = z.object({ rakeId: z.int() })

const rakeFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('rakeEntered'), rake: particularsSchema, where }),
  z.extend(about, { type: z.literal('rakeLocated'), where }),
  /** It did go with the pilot that it was in doubt about. */
  z.extend(about, { type: z.literal('rakeTaken') }),
  z.extend(about, { type: z.literal('rakeTimed'), which: z.enum(TOLD_LATER) }),
  z.extend(about, {
    type: z.literal('rakeReleased'),
    /** Null if it keeps its name. */
    name: z.nullable(storedName),
    load: loadSchema,
    commodity: storedName,
  }),
  z.extend(about, { type: z.literal('rakeChanged'), rake: particularsSchema }),
  z.extend(about, {
    type: z.literal('rakeSplit'),
    name: storedName,
    count: z.int().check(z.positive()),
    wagons: z.array(z.string()),
    sick: z.boolean(),
  }),
  z.extend(about, { type: z.literal('rakesJoined'), otherId: z.int(), name: storedName }),
  z.extend(about, { type: z.literal('rakeLeft'), destination: storedName }),
])
export type RakeFact = z.infer<typeof rakeFact>
export const rakeFactSchema: z.ZodMiniType<RakeFact> = rakeFact
