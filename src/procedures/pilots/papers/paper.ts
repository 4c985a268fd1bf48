import * as z from 'zod/mini'
import { ADDRESSEE, followsSchema, MEMO_SERIAL, speedSchema } from '../../../kernel/papers/addressee'
import { dutySchema, formIdSchema, wordingSchema } from '../../../rulebook/schema'
import { detailsSchema } from '../../../station/setup'

// A paper is stored whole in its entry, wording and all, so that a reprint years later says the same.

const addressee = z.object(ADDRESSEE)

const authority = z.object({
  kind: z.literal('authority'),
  form: formIdSchema,
  /** `written` is printed here; `dictated` is read out and written at the siding; `blank` goes with the pilot. */
  use: z.enum(['written', 'dictated', 'blank']),
  serial: z.nullable(z.string()),
  section: z.string(),
  wording: wordingSchema,
  signature: z.string(),
  blanks: z.record(z.string(), z.string()),
  red: z.boolean(),
  /** Printed below the form, outside its prescribed wording. */
  notes: z.array(z.string()),
})
export type Authority = z.infer<typeof authority>

const workMemo = z.extend(addressee, {
  kind: z.literal('work-memo'),
  ...MEMO_SERIAL,
  inCharge: z.string(),
  siding: z.string(),
  work: z.string(),
  lastVehicle: z.string(),
  /** Null when a paper load slip went with the pilot. */
  wagons: z.nullable(z.array(z.string())),
  duties: z.array(dutySchema),
})
export type WorkMemo = z.infer<typeof workMemo>

const cautionLine = z.object({ km: z.string(), speedKmph: z.nullable(z.int()), text: z.string() })
export type CautionLine = z.infer<typeof cautionLine>

const stage = z.object({
  from: z.string(),
  to: z.string(),
  speed: speedSchema,
  pushing: z.boolean(),
  /** Where it is not yet known which end the engine will be at. `speed` is then for pushing. */
  leadingKmph: z.optional(z.int()),
  lines: z.array(cautionLine),
  /** What the crew should be told of this section, and the set-up did not have. */
  notGiven: z.optional(detailsSchema),
})
export type Stage = z.infer<typeof stage>

const cautionOrder = z.extend(addressee, {
  kind: z.literal('caution-order'),
  number: z.string(),
  cancels: z.nullable(z.string()),
  stages: z.array(stage),
  notes: z.array(z.string()),
})
export type CautionOrder = z.infer<typeof cautionOrder>

/** What a permission by telephone adds to the caution order that the pilot already carries. */
const spokenCautions = z.object({
  kind: z.literal('spoken-cautions'),
  stages: z.array(stage),
  notes: z.array(z.string()),
})
export type SpokenCautions = z.infer<typeof spokenCautions>

const pilotInMemo = z.extend(addressee, {
  kind: z.literal('pilot-in-memo'),
  ...MEMO_SERIAL,
  from: z.string(),
  line: z.string(),
  lineOccupied: z.boolean(),
  /** The loads that the register had on that line. */
  stabled: z.optional(z.array(z.string())),
  /** For a train pushed back from a block section, and not a pilot. */
  pushedBack: z.optional(followsSchema),
})
export type PilotInMemo = z.infer<typeof pilotInMemo>

const sidingMemo = z.object({
  kind: z.literal('siding-memo'),
  ...MEMO_SERIAL,
  siding: z.string(),
  text: z.string(),
})
export type SidingMemo = z.infer<typeof sidingMemo>

const sidingPaper = z.discriminatedUnion('kind', [
  authority,
  workMemo,
  cautionOrder,
  spokenCautions,
  pilotInMemo,
  sidingMemo,
])
export type SidingPaper = z.infer<typeof sidingPaper>
export const sidingPaperSchema: z.ZodMiniType<SidingPaper> = sidingPaper
