import * as z from 'zod/mini'

export const KEY_BYTES = 32
export const SIGNATURE_BYTES = 64

/** An Ed25519 key, secret or public, in hex. */
export const keySchema: z.ZodMiniType<string> = z.string().check(z.regex(/^[\da-f]{64}$/))
