import * as z from 'zod'
import { keySchema } from '../../exchange/key-schema'
import { LIMITS } from '../../station/limits'
import { personSchema } from '../../station/setup'
import type { Fact } from '../facts'
import { serialsSchema } from '../papers/serials'
import { signatureSchema } from '../signature'

const damage = z.object({ kind: z.enum(['changed', 'removed', 'added', 'moved']), entry: z.int() })
export type Damage = z.infer<typeof damage>
export const damageSchema: z.ZodType<Damage> = damage

/** What befalls the journal itself. */
const custodyFact = z.discriminatedUnion('type', [
  /** Puts the key that signs backups under the seals. */
  z.object({ type: z.literal('keyRecorded'), key: keySchema }),
  z.object({
    type: z.literal('damageFound'),
    damage: z.array(damage),
    positionInDoubt: z.boolean(),
    /** How far the papers' numbers had got, by the books that were thrown away. */
    serials: serialsSchema.optional(),
  }),
  z.object({
    type: z.literal('journalRestored'),
    backupMadeAt: z.number(),
    series: z.string(),
    key: keySchema,
  }),
  z.object({ type: z.literal('tabletRetired') }),
  z.object({
    type: z.literal('inspectionRemarked'),
    inspector: personSchema,
    designation: z.string().max(LIMITS.name),
    text: z.string().max(LIMITS.note),
    /** Null when the inspector signed with a PIN alone. */
    signature: signatureSchema.nullable(),
  }),
])
export type CustodyFact = z.infer<typeof custodyFact>
export const custodyFactSchema: z.ZodType<CustodyFact> = custodyFact

const TYPES: ReadonlySet<string> = new Set(custodyFact.options.map(({ shape }) => shape.type.value))
export const isCustodyFact = (fact: Fact): fact is CustodyFact => TYPES.has(fact.type)

const custody = z.object({
  key: z.string().nullable(),
  /** Already on record, so that it is not recorded at every check. */
  damage: z.array(damage),
  /** When the books were last taken up from a backup, or rebuilt over damage. They may lack moves before this. */
  inDoubtAt: z.number().nullable(),
  retiredAt: z.number().nullable(),
})
export type Custody = z.infer<typeof custody>
export const custodySchema: z.ZodType<Custody> = custody
