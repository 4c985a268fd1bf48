import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import { damageSchema, serialsSchema } from '../../kernel/position'
import { phraseSchema } from '../../messages/phrase'
import { personSchema } from '../../station/setup'
import { signatureSchema } from '../../station/signature'
import { storedLine, storedName, storedNote } from '../../station/stored'

const setAside = z.object({
  station: storedName,
  /** The entries that the restored backup lacked, and the series of their papers. */
  first: z.int(),
  last: z.int(),
  series: z.string(),
  /** The full backup that holds them, and its last seal. */
  file: storedLine,
  seal: z.string(),
  /** The SM of those books who gave a PIN for it. */
  allowedBy: personSchema,
  /** What the diary said of the latest of them. */
  lines: z.array(z.object({ at: z.number(), text: phraseSchema })),
})
export type SetAside = z.infer<typeof setAside>

/** What befalls the journal itself. */
const custodyFact = z.discriminatedUnion('type', [
  /** Puts the key that signs backups under the seals. */
  z.object({ type: z.literal('keyRecorded'), key: keySchema }),
  z.object({
    type: z.literal('damageFound'),
    damage: z.array(damageSchema),
    positionInDoubt: z.boolean(),
    /** How far the papers' numbers had got, by the books that were thrown away. */
    serials: z.optional(serialsSchema),
  }),
  z.object({
    type: z.literal('journalRestored'),
    backupMadeAt: z.number(),
    series: z.string(),
    key: keySchema,
  }),
  z.extend(setAside, { type: z.literal('booksSetAside') }),
  z.object({ type: z.literal('tabletRetired') }),
  z.object({
    type: z.literal('inspectionRemarked'),
    inspector: personSchema,
    designation: storedName,
    text: storedNote,
    /** Null when the inspector signed with a PIN alone. */
    signature: z.nullable(signatureSchema),
  }),
])
export type CustodyFact = z.infer<typeof custodyFact>
export const custodyFactSchema: z.ZodMiniType<CustodyFact> = custodyFact
