import * as z from 'zod/mini'
import { phrase, type FieldName } from '../messages/phrase'
import type { ClauseId } from '../rulebook/packs'
import { LIMITS } from '../station/limits'
import { isSamePn, pnSchema } from '../station/private-number'
import type { Position } from './position'
import { refuse, type Case, type Refusal } from './rule'

const receivedPn = z.object({ pn: pnSchema, from: z.string().check(z.maxLength(LIMITS.name)) })
export type ReceivedPn = z.infer<typeof receivedPn>
export const receivedPnSchema: z.ZodMiniType<ReceivedPn> = receivedPn

/** The PN that the SM gives: typed from the sheet, or drawn if the set-up says so. */
export function pnToGive({ position, moment }: Case<unknown>, typed: string): string {
  return position.setup.pnSource === 'tablet' ? moment.drawnPn : typed
}

export function checkPnGiven(subject: Case<unknown>, typed: string, clause: ClauseId): Refusal | null {
  const pn = pnToGive(subject, typed)
  if (pn === '') return refuse(phrase('refusal.pnNeeded'), [clause], 'pn')
  return isSamePn(pn, subject.position.pns.lastGiven)
    ? refuse(phrase('refusal.pnSameAsLast', { pn }), ['BWM3.22.c', 'Reading.17'], 'pn')
    : null
}

export function checkPnReceived(
  position: Position,
  { pn, from }: ReceivedPn,
  clauses: ClauseId[],
): Refusal | null {
  const field: FieldName = 'theirPn'
  if (pn === '') return refuse(phrase('refusal.theirPnNeeded'), clauses, field)
  return position.pns.lastReceived.some((last) => last.from === from && isSamePn(last.pn, pn))
    ? refuse(phrase('refusal.pnSameFromGiver', { pn, name: from }), ['BWM3.22.c', 'Reading.17'], field)
    : null
}
