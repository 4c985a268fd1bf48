import * as z from 'zod/mini'
import { phraseSchema } from '../../messages/phrase'

/** What a correction may be of. The names are stored. */
export const VALUE_NAMES = [
  'time',
  'leftAt',
  'train',
  'engine',
  'inCharge',
  'locoPilot',
  'lastVehicle',
  'load',
  'wagonType',
  'wagonCount',
  'commodity',
  'work',
  'pnGiven',
  'pnReceived',
  'name',
  'km',
  'line',
  'signals',
  'serial',
  'sheet',
  'messageNumber',
  'remark',
  'note',
] as const
export type ValueName = (typeof VALUE_NAMES)[number]

/** Times are instants, and null is a blank. */
export type Value = string | number | null

const step = z.object({
  /**
   * A `report` is struck out, and so is the `cancellation` of a permission. A `paper` is cancelled here, once it has been
   * taken back. A `permission` is cancelled by a step of its own procedure. What is `fixed` stays.
   */
  is: z.enum(['report', 'cancellation', 'paper', 'permission', 'fixed']),
  /** The trips or matters that it belongs to, such as `pilot/12`. */
  matters: z.array(z.string()),
  name: z.union([z.string(), phraseSchema]),
  /** It rests on no step but the one that opened its matter, and has no place in their order of time. */
  aside: z.optional(z.boolean()),
  /** One command recorded it with the entry before. */
  sameCommand: z.optional(z.boolean()),
})

/** An entry's place in the history of a trip or matter. It is kept with its line in the diary. */
export type Step = z.infer<typeof step>
export const stepSchema: z.ZodMiniType<Step> = step

export const matterTerm = (matter: string): string => `matter:${matter}`
