import * as z from 'zod/mini'

const sentence = z.string().check(z.minLength(1))

const clausePack = z.object({
  /** The journal knows a pack by this, so it never changes. */
  id: sentence,
  /** Null for our own Readings and Precautions, which no railway has issued. */
  railway: z.nullable(sentence),
  source: sentence,
  amendment: z.nullable(sentence),
  clauses: z.record(z.string(), sentence),
})
export type ClausePack = z.infer<typeof clausePack>
export const clausePackSchema: z.ZodMiniType<ClausePack> = clausePack

const duty = z.object({ text: sentence, clauses: z.array(sentence).check(z.minLength(1)) })
export type Duty = z.infer<typeof duty>
export const dutySchema: z.ZodMiniType<Duty> = duty

const formId = z.enum([
  'one-pilot-round-trip',
  'multiple-to-siding',
  'multiple-to-station',
  'comms-failure-to-station',
  'in-charge-to-station',
  'section-from-station',
  'section-onward',
  'in-charge-to-siding',
  'section-round-trip',
])
export type FormId = z.infer<typeof formId>
export const formIdSchema: z.ZodMiniType<FormId> = formId
export const FORM_IDS: readonly FormId[] = formId.options

const signer = z.enum(['sm', 'pilot-in-charge', 'operating-in-charge'])
export type Signer = z.infer<typeof signer>

const wording = z.object({
  clause: sentence,
  prescribed: z.boolean(),
  /** Whether the form has a "Mode of communication" line. */
  mode: z.boolean(),
  signer,
  /** In both lists, `{name}` is a blank. */
  title: z.array(sentence).check(z.minLength(1)),
  body: z.array(sentence).check(z.minLength(1)),
})
export type Wording = z.infer<typeof wording>
export const wordingSchema: z.ZodMiniType<Wording> = wording

const sidingsPack = z.extend(clausePack, {
  pushingSpeedKmph: z.int().check(z.positive()),
  registerHeads: z.object({
    onePilot: z.array(sentence).check(z.length(7)),
    multiple: z.array(sentence).check(z.length(8)),
  }),
  sidingMemo: sentence,
  duties: z.record(
    z.enum(['always', 'ownEngines', 'withBrakeVan', 'withoutBrakeVan', 'pushing']),
    z.array(duty).check(z.minLength(1)),
  ),
  forms: z.record(formId, wording),
  signatures: z.record(signer, sentence),
})
export type SidingsPack = z.infer<typeof sidingsPack>
export const sidingsPackSchema: z.ZodMiniType<SidingsPack> = sidingsPack
