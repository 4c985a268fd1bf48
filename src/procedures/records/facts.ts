import * as z from 'zod/mini'
import { signatureSchema } from '../../station/signature'
import { storedLine as line, storedName, storedNote as note } from '../../station/stored'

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
  /** A danger that a full list had no room for. */
  z.object({ type: z.literal('limitReached'), what: note, limit: z.int(), sectionIds: z.array(z.string()) }),
  z.object({ type: z.literal('noteWritten'), text: note }),
  z.object({
    type: z.literal('papersReprinted'),
    entry: z.int(),
    title: line,
    copy: z.enum(['duplicate', 'record']),
  }),
  z.object({
    type: z.literal('papersSignedFor'),
    entry: z.int(),
    /** Of each paper that was signed for. */
    titles: z.array(line),
    /** The Loco Pilot's. It may be empty. */
    name: storedName,
    signature: signatureSchema,
  }),
  z.extend(correction, { type: z.literal('entryCorrected') }),
])
export type RecordFact = z.infer<typeof recordFact>
export const recordFactSchema: z.ZodMiniType<RecordFact> = recordFact
