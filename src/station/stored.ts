import * as z from 'zod/mini'

/** What format 1 may hold. What staff may type is in `LIMITS`, which can be lowered. These can never be. */
export const STORED = {
  name: 60,
  line: 200,
  note: 2000,
  sections: 60,
  blockSections: 12,
  namedLines: 6,
  staff: 250,
  receptionLines: 30,
  perSection: 20,
  speedKmph: 160,
} as const

export const storedName: z.ZodMiniString = z.string().check(z.maxLength(STORED.name))
export const storedLine: z.ZodMiniString = z.string().check(z.maxLength(STORED.line))
export const storedNote: z.ZodMiniString = z.string().check(z.maxLength(STORED.note))
export const storedSpeed: z.ZodMiniNumber = z.int().check(z.gte(1), z.lte(STORED.speedKmph))
