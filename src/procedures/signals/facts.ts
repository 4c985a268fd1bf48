import * as z from 'zod/mini'
import { LIMITS } from '../../station/limits'
import { paperSchema } from '../pilots/papers/paper'
import { ADVICE_MEANS } from './signal'

const about = z.object({ signalId: z.int() })
const line = z.string().check(z.maxLength(LIMITS.line))

const signalFact = z.discriminatedUnion('type', [
  z.extend(about, {
    type: z.literal('signalPutBack'),
    train: z.string().check(z.maxLength(LIMITS.name)),
    signals: line,
    state: z.enum(['approaching', 'standing']),
    holdsAuthority: z.boolean(),
    reason: line,
  }),
  z.extend(about, {
    type: z.literal('signalAdvised'),
    by: z.enum(ADVICE_MEANS),
    papers: z.array(paperSchema),
  }),
  z.extend(about, {
    type: z.literal([
      'signalTrainAtAStand',
      'signalAcknowledged',
      'signalAuthorityWithdrawn',
      'signalRouteAltered',
      'signalAccidentAverted',
      'signalTakenOffAgain',
    ]),
  }),
  z.extend(about, {
    type: z.literal('signalAvertingExplained'),
    reason: line,
    train: z.string().check(z.maxLength(LIMITS.name)),
    holdsAuthority: z.boolean(),
  }),
])
export type SignalFact = z.infer<typeof signalFact>
export const signalFactSchema: z.ZodMiniType<SignalFact> = signalFact
