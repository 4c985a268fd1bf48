import * as z from 'zod/mini'
import { STATION } from '../station/lines'
import { pnSchema as pn } from '../station/private-number'
import { SECURING_ANSWERS, VEHICLES } from '../station/securing'
import { MEANS, SYSTEMS } from '../station/setup'
import { STORED, storedLine, storedName as name, storedSpeed as speedKmph } from '../station/stored'
import { messageSchema } from './pn-message'

/** Up to the year 9999, so that every time in a code can be written as a date. */
const instant = z.int().check(z.gte(0), z.lte(253_402_000_000_000))

const section = z.object({
  id: z.string().check(z.regex(/^\d{1,2}$/)),
  from: name,
  name,
  end: z.enum(['siding', 'stop-board']),
  system: z.enum(SYSTEMS),
  /** Null on a trip that was typed in. */
  speedKmph: z.nullable(speedKmph),
  means: z.array(z.enum(MEANS)).check(z.maxLength(MEANS.length)),
  mayPush: z.boolean(),
  ownEngines: z.boolean(),
  /** In the order met going out. Null where they are only on the paper caution order. */
  cautions: z.nullable(
    z.array(
      z.object({
        km: name,
        speedKmph: z.nullable(speedKmph),
        text: storedLine,
      }),
    ),
  ),
})
export type TripSection = z.infer<typeof section>

/** Each section starts at the station or at an earlier one, so the line is a tree. */
const joinsUp = (sections: TripSection[]): boolean =>
  sections.every(
    ({ id, from }, index) =>
      id === String(index) &&
      (index === 0 ? from === STATION : sections.slice(0, index).some((one) => one.id === from)),
  )

export const tripSectionsSchema: z.ZodMiniType<TripSection[]> = z
  .array(section)
  .check(z.minLength(1), z.maxLength(STORED.sections), z.refine(joinsUp))

const pushing = z
  .array(z.object({ way: z.enum(['outward', 'inward']), brakeVan: z.boolean() }))
  .check(z.maxLength(2))
export const tripPushingSchema: z.ZodMiniType<z.infer<typeof pushing>> = pushing

const trip = z
  .object({
    /** Of the authority from the station. Both devices know the trip by it. Empty under block working. */
    serial: name,
    at: instant,
    station: name,
    train: name,
    engine: name,
    inCharge: name,
    lastVehicle: name,
    pn: z.nullable(pn),
    boundFor: z.string(),
    /** Sent out and back during a failure of communication. */
    red: z.boolean(),
    pushing,
    /** Null where it is only on the paper work memo. */
    work: z.nullable(storedLine),
    sections: tripSectionsSchema,
  })
  .check(z.refine(({ sections, boundFor }) => sections.some(({ id }) => id === boundFor)))
export type Trip = z.infer<typeof trip>
export const tripSchema: z.ZodMiniType<Trip> = trip

const tripPayload = z.object({ kind: z.literal('trip'), practice: z.boolean(), trip })
export type TripPayload = z.infer<typeof tripPayload>
export const tripPayloadSchema: z.ZodMiniType<TripPayload> = tripPayload

export const DEVICE_ROLES = ['pilot-in-charge', 'operating-in-charge'] as const
export const MOST_SPOKEN = 1000

const spoken = z.intersection(
  messageSchema,
  z.object({ side: z.enum(['given', 'received']), pn, at: instant }),
)
/** One line of a PN ledger, from the side of whoever keeps it. */
export type Spoken = z.infer<typeof spoken>

const home = z.object({ at: instant, leftAt: z.nullable(instant), complete: z.boolean(), lastVehicle: name })
export type Home = z.infer<typeof home>
export const homeSchema: z.ZodMiniType<Home> = home

/** The latest answer for what a trip left at one place. */
const securingSaid = z.object({
  place: name,
  what: z.enum(VEHICLES),
  answer: z.enum(SECURING_ANSWERS),
  by: name,
  at: instant,
})
export type SecuringSaid = z.infer<typeof securingSaid>
export const securingSaidSchema: z.ZodMiniType<SecuringSaid> = securingSaid

const recordPayload = z.object({
  kind: z.literal('record'),
  practice: z.boolean(),
  role: z.enum(DEVICE_ROLES),
  name,
  /** The fingerprint of the station's key; null if the trip was typed in. */
  stationKey: z.nullable(name),
  /** A trip's serial number, or an operating in-charge's siding. */
  subject: name,
  since: instant,
  until: instant,
  spoken: z.array(spoken).check(z.maxLength(MOST_SPOKEN)),
  /** The in-charge's endorsement, once the pilot is back at the station. */
  home: z.nullable(home),
  /** A reader that does not know this passes over it. */
  securing: z.optional(z.array(securingSaid).check(z.maxLength((STORED.sections + 1) * VEHICLES.length))),
})
export type RecordPayload = z.infer<typeof recordPayload>
export const recordPayloadSchema: z.ZodMiniType<RecordPayload> = recordPayload
