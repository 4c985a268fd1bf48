import * as z from 'zod/mini'
import scrPushBack from '../../../rules/scr-push-back.json'
import { phrase } from '../../messages/phrase'
import { packChoice, type PackChoice } from '../../rulebook/packs'
import { PACK_PARTS } from '../../rulebook/procedure-schema'

const { cites, clause, kmph, pack, sentence } = PACK_PARTS

const reason = z.strictObject({
  id: sentence,
  text: sentence,
  /** The clause by which this reason needs no permission. */
  exemptBy: z.optional(clause),
})
export type Reason = z.infer<typeof reason>

const pushBackPack = z.extend(pack, {
  leadingKmph: kmph,
  otherKmph: kmph,
  cites: cites(
    'procedure',
    'telephone',
    'cautionOrder',
    'gates',
    'continuousBrake',
    'lights',
    'speed',
    'noGuard',
    'noBrakeVan',
    'reception',
  ),
  trains: z.record(
    z.enum(['passenger', 'goods']),
    z.strictObject({ clause, reasons: z.array(reason).check(z.minLength(1)) }),
  ),
  /** `{lookout}` is the Guard, or the ALP on a train that has none. */
  duties: z.array(
    z.strictObject({
      when: z.optional(z.enum(['leading', 'other', 'walking', 'gates', 'passenger'])),
      text: sentence,
      clauses: z.array(clause).check(z.minLength(1)),
    }),
  ),
})
export type PushBackPack = z.infer<typeof pushBackPack>

/** Another railway's pack is added here. */
export const PUSH_BACK_PACKS: PackChoice<PushBackPack> = packChoice(
  'pushBack',
  phrase('procedure.pushBack'),
  pushBackPack,
  scrPushBack,
)
