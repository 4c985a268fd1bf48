import * as z from 'zod/mini'
import crSignals from '../../../rules/cr-signals.json'
import { phrase } from '../../messages/phrase'
import { packChoice, type PackChoice } from '../../rulebook/packs'
import { PACK_PARTS } from '../../rulebook/procedure-schema'

const { cites, pack, sentence } = PACK_PARTS

const signalsPack = z.extend(pack, {
  cites: cites('approaching', 'advice', 'authority', 'memo', 'acknowledgement'),
  advice: z.strictObject({ standing: sentence, moving: sentence }),
})
export type SignalsPack = z.infer<typeof signalsPack>

/** Another railway's pack is added here. */
export const SIGNAL_PACKS: PackChoice<SignalsPack> = packChoice(
  'signals',
  phrase('procedure.signals'),
  signalsPack,
  crSignals,
)
