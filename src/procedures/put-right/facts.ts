import * as z from 'zod/mini'
import { reachSchema } from '../../kernel/put-right/reach'
import { VALUE_NAMES } from '../../kernel/put-right/step'
import { storedLine, storedName, storedNote } from '../../station/stored'

export const WHYS = ['wrongOne', 'tapped', 'misheard', 'mistyped', 'other'] as const
export type Why = (typeof WHYS)[number]

const value = z.union([storedNote, z.number(), z.null()])

const puttingRight = z.object({
  reach: reachSchema,
  why: z.enum(WHYS),
  reason: storedLine,
  /** On whose word it frees a section, opens a line or lifts a restriction. */
  reportedBy: storedName,
  /** The permissions, papers and matters that rested on the slip. Each procedure follows up its own. */
  resting: z.array(z.int()),
})

const putRightFact = z.discriminatedUnion('type', [
  z.extend(puttingRight, {
    type: z.literal('entriesStruck'),
    entries: z.array(z.int()),
    passedOver: z.array(z.int()),
  }),
  z.extend(puttingRight, {
    type: z.literal('valueCorrected'),
    entry: z.int(),
    along: z.array(z.int()),
    name: z.enum(VALUE_NAMES),
    was: value,
    value,
    /** The entries whose papers were then in use, with the old value on them. */
    printedOn: z.array(z.int()),
    /** The pilots that the corrected time puts in the section with it. */
    overlaps: z.array(z.object({ row: z.string(), pilot: storedLine })),
  }),
])

export type PutRightFact = z.infer<typeof putRightFact>
export const putRightFactSchema: z.ZodMiniType<PutRightFact> = putRightFact
