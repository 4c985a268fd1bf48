import * as z from 'zod/mini'

// A row of the journal, before anything is believed about what its text says.

export const FORMAT = 1
export const NO_PREVIOUS = '0'.repeat(64)

const hash = z.string().check(z.regex(/^[\da-f]{64}$/))
export const hashSchema: z.ZodMiniType<string> = hash

/** Its number, its text, and the hash that it claims. */
export type RawEntry = z.infer<typeof raw> & {
  /** Whether its text has that hash, once that has been worked out. Nothing stored can say so. */
  intact?: boolean
}

const raw = z.object({ number: z.number(), text: z.catch(z.string(), ''), hash: z.catch(z.string(), '') })
export const rawEntry = (row: unknown): RawEntry => raw.parse(row)

/** As it is stored when it comes from a file. It has no command id, which spares it a key in that index. */
export const storedRow = ({ number, text, hash }: RawEntry): RawEntry => ({ number, text, hash })

/** The next entry must link to something, even if damage has left the last one without a hash. */
export const asHash = (claimed: string | undefined): string => hash.safeParse(claimed).data ?? NO_PREVIOUS

export const claimsNewerFormat = ({ text }: RawEntry): boolean =>
  Number(/^\{"format":(\d+)/.exec(text)?.[1]) > FORMAT
