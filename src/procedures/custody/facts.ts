import * as z from 'zod/mini'
import { keySchema } from '../../exchange/key-schema'
import type { Fact } from '../../kernel/facts'
import { serialsSchema } from '../../kernel/papers/serials'
import { LIMITS } from '../../station/limits'
import { personSchema } from '../../station/setup'
import { signatureSchema } from '../../station/signature'

const damage = z.object({ kind: z.enum(['changed', 'removed', 'added', 'moved']), entry: z.int() })
export type Damage = z.infer<typeof damage>

/** What befalls the journal itself. */
const custodyFact = z.discriminatedUnion('type', [
  /** Puts the key that signs backups under the seals. */
  z.object({ type: z.literal('keyRecorded'), key: keySchema }),
  z.object({
    type: z.literal('damageFound'),
    damage: z.array(damage),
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
  z.object({ type: z.literal('tabletRetired') }),
  z.object({
    type: z.literal('inspectionRemarked'),
    inspector: personSchema,
    designation: z.string().check(z.maxLength(LIMITS.name)),
    text: z.string().check(z.maxLength(LIMITS.note)),
    /** Null when the inspector signed with a PIN alone. */
    signature: z.nullable(signatureSchema),
  }),
])
export type CustodyFact = z.infer<typeof custodyFact>
export const custodyFactSchema: z.ZodMiniType<CustodyFact> = custodyFact

const TYPES: ReadonlySet<string> = new Set(
  custodyFact.def.options.flatMap(({ shape }) => shape.type.def.values),
)
export const isCustodyFact = (fact: Fact): fact is CustodyFact => TYPES.has(fact.type)

const custody = z.object({
  key: z.nullable(z.string()),
  /** Already on record, so that it is not recorded at every check. */
  damage: z.array(damage),
  /** When the books were last taken up from a backup, or rebuilt over damage. They may lack moves before this. */
  inDoubtAt: z.nullable(z.number()),
  retiredAt: z.nullable(z.number()),
})
export type Custody = z.infer<typeof custody>
export const custodySchema: z.ZodMiniType<Custody> = custody
