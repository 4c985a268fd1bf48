import * as z from 'zod/mini'
import { storedLine as line, storedName } from '../../station/stored'
import { signalMemoSchema } from './papers/memo'
import { ADVICE_MEANS } from './state'

const about = z.object({ signalId: z.int() })

const signalFact = z.discriminatedUnion('type', [
  z.extend(about, {
    type: z.literal('signalPutBack'),
    train: storedName,
    signals: line,
    state: z.enum(['approaching', 'standing']),
    holdsAuthority: z.boolean(),
    reason: line,
  }),
  z.extend(about, {
    type: z.literal('signalAdvised'),
    by: z.enum(ADVICE_MEANS),
    papers: z.array(signalMemoSchema),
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
    train: storedName,
    holdsAuthority: z.boolean(),
  }),
])
export type SignalFact = z.infer<typeof signalFact>
export const signalFactSchema: z.ZodMiniType<SignalFact> = signalFact
