import * as z from 'zod/mini'
import { messageSchema } from '../../exchange/read-back'
import { receivedPnSchema, type ReceivedPn } from '../../kernel/private-numbers'
import { t } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { pnSchema } from '../../station/private-number'
import { MEANS, type Setup } from '../../station/setup'

const said = z.object({
  pnGiven: z.nullable(pnSchema),
  pnReceived: z.nullable(receivedPnSchema),
  means: z.nullable(z.enum(MEANS)),
  messages: z.object({ given: z.optional(messageSchema), received: z.optional(messageSchema) }),
})
/** The PNs that passed with one of a device's entries, and what each was for. */
export type Said = z.infer<typeof said>
export const SAID: { [Key in keyof Said]: z.ZodMiniType<Said[Key]> } = said.shape

export const NOTHING_SAID: Said = { pnGiven: null, pnReceived: null, means: null, messages: {} }

export const fromSm = ({ name }: Pick<Setup, 'name'>, pn: string): ReceivedPn => ({
  pn,
  from: t('smOf', { station: name }).slice(0, LIMITS.name),
})
