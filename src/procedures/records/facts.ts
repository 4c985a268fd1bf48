import * as z from 'zod/mini'
import { LIMITS } from '../../station/limits'
import { pnSchema } from '../../station/private-number'
import { cautionSchema, personSchema, setupSchema } from '../../station/setup'

const line = z.string().check(z.maxLength(LIMITS.line))
const note = z.string().check(z.maxLength(LIMITS.note))

const cell = z.enum(['train', 'engine', 'pnGiven', 'leftAt', 'arrivedAt', 'pnReceived', 'note'])

const correction = z.object({
  /** The entry that wrote the wrong value, and its register row if it has one. */
  entry: z.int(),
  row: z.nullable(z.string()),
  pilotId: z.nullable(z.int()),
  cell,
  /** Times are instants. */
  was: z.union([note, z.number()]),
  value: z.union([note, z.number()]),
  reason: line,
})
export type Correction = z.infer<typeof correction>

const recordFact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('setupChanged'), setup: setupSchema, reference: z.optional(line) }),
  /** A danger that a full list had no room for. */
  z.object({ type: z.literal('limitReached'), what: note, limit: z.int(), sectionIds: z.array(z.string()) }),
  z.object({
    type: z.literal('positionStated'),
    sectionId: z.string(),
    /** From the paper register, for the first authority's "last Pilot". */
    lastMove: z.nullable(z.object({ from: z.string(), to: z.string(), at: z.number() })),
  }),
  z.object({ type: z.literal('noteWritten'), text: note }),
  z.object({
    type: z.literal('pnSheetRecorded'),
    sheet: z.string().check(z.maxLength(LIMITS.name)),
    status: z.enum(['in-use', 'finished', 'lost']),
  }),
  /** With no reason, the PN was the same as the last. */
  z.object({ type: z.literal('pnCancelled'), pn: pnSchema, reason: line }),
  z.object({
    type: z.literal('papersReprinted'),
    entry: z.int(),
    title: line,
    copy: z.enum(['duplicate', 'record']),
  }),
  z.object({
    type: z.literal('restrictionImposed'),
    sectionId: z.string(),
    caution: cautionSchema,
    /** On a full list, the restriction that now covers it too. */
    joined: z.optional(z.object({ id: z.int(), caution: cautionSchema })),
  }),
  z.object({ type: z.literal('restrictionLifted'), restriction: z.int(), orderedBy: line }),
  z.object({
    type: z.literal('pinSet'),
    staff: personSchema,
    /** Who stood by with their own PIN. With nobody, `informed` names who was told instead. */
    vouchedBy: z.nullable(personSchema),
    informed: line,
  }),
  z.extend(correction, { type: z.literal('entryCorrected') }),
])
export type RecordFact = z.infer<typeof recordFact>
export const recordFactSchema: z.ZodMiniType<RecordFact> = recordFact
