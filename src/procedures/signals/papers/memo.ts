import * as z from 'zod/mini'
import { ADDRESSEE, followsSchema, MEMO_SERIAL } from '../../../kernel/papers/addressee'

const signalMemo = z.object({
  ...ADDRESSEE,
  follows: followsSchema,
  kind: z.literal('signal-memo'),
  ...MEMO_SERIAL,
  signals: z.string(),
  advice: z.string(),
  handBackAuthority: z.boolean(),
})
export type SignalMemo = z.infer<typeof signalMemo>

export const signalMemoSchema: z.ZodMiniType<SignalMemo> = signalMemo
