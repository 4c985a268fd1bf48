import * as z from 'zod/mini'

/** The box in which a signature's points lie. */
export const SIGNATURE_BOX = { width: 600, height: 200 } as const
export const MOST_SIGNATURE_CHARACTERS = 12_000

/** A finger signature, as an SVG path of whole-numbered straight lines and nothing else. */
export const signatureSchema: z.ZodMiniType<string> = z
  .string()
  .check(z.maxLength(MOST_SIGNATURE_CHARACTERS), z.regex(/^M[\dML -]+$/))
