import * as z from 'zod'

export const KEY_BYTES = 32
export const SIGNATURE_BYTES = 64

/** An Ed25519 key, secret or public, in hex. */
export const keySchema: z.ZodType<string> = z.string().regex(/^[\da-f]{64}$/)
