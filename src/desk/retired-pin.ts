import { readPosition } from '../journal/dexie/head'
import { keepPinUnrecorded } from '../journal/dexie/pins-replaced'
import { refuse, type Refusal } from '../kernel/refusal'
import { previewMoment } from '../kernel/rule'
import { entriesFor } from '../procedures'
import { checkPin, stretchNewPin } from './pins'
import type { DeskParts, Submission } from './submission'

/**
 * Judged as any change of PIN is, but not recorded yet: one more entry would part this journal from its own backup,
 * and from the new tablet's.
 */
export async function replacePinWhileRetired(
  { database, clock, pinIterations }: DeskParts,
  { command, proof, newPin }: Omit<Submission, 'id'> & { newPin: string },
): Promise<Refusal[]> {
  const at = clock()
  const wrongPin = proof && (await checkPin(database, proof.staffId, proof.pin, at))
  if (wrongPin) return [refuse(wrongPin, [], 'pin')]

  const position = await readPosition(database)
  const { entries, refusals } = entriesFor(
    { ...position, custody: { ...position.custody, retiredAt: null } },
    command,
    previewMoment(position, at, { witness: proof?.staffId ?? null }),
  )
  const fact = entries[0]?.fact
  if (fact?.type !== 'pinSet' || fact.staff.id === null) return refusals

  const { staff, vouchedBy, informed } = fact
  const pin = { ...(await stretchNewPin(newPin, pinIterations)), staffId: fact.staff.id }
  await keepPinUnrecorded(database, pin, { at, staff, vouchedBy, informed })
  return []
}
