import * as z from 'zod/mini'
import type { Message } from '../exchange/pn-message'
import { phrase, type FieldName, type Phrase } from '../messages/phrase'
import type { ClauseId } from '../rulebook/clause-id'
import { isSamePn, pnSchema } from '../station/private-number'
import { storedName } from '../station/stored'
import type { Instant } from '../station/time'
import type { Position } from './position'
import { refuse, type Refusal } from './refusal'
import type { Case } from './rule'

const receivedPn = z.object({ pn: pnSchema, from: storedName })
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

/** For a message that may come without a PN. */
export const checkPnIfAny = (
  position: Position,
  pn: string | null | undefined,
  from: string,
): Refusal | null => (pn ? checkPnReceived(position, { pn, from }, []) : null)

/** What each of two PNs is for, from the side of whoever is speaking. */
export interface Messages {
  given?: Message
  received?: Message
}

/** The PNs that passed with an entry. The ledger and the check against repeats both go by this. */
export interface PnsPassed {
  given?: string | null
  received?: ReceivedPn | null
  cancelled?: string
  /** The pilot, or the train on the main line. */
  pilot: string
  purpose: Phrase
  /** What our own PN was for, where that is not the same. */
  purposeOfGiven?: Phrase
  /** Who gets our PN, if nobody gave one in return. */
  givenTo?: Phrase
  red?: boolean
  messages?: Messages
  /** Copied from the paper register, so it is of no known sheet and may not be the latest. */
  fromPaper?: boolean
}

const GIVERS_REMEMBERED = 50

export function pnsAfter(pns: Position['pns'], passed: PnsPassed | null, at: Instant): Position['pns'] {
  if (!passed) return pns
  const { given, received, fromPaper } = passed
  if (fromPaper && at < pns.lastGivenAt) return pns
  const others = pns.lastReceived.filter(({ from }) => from !== received?.from)
  return {
    ...pns,
    ...(given && { lastGiven: given, lastGivenAt: at }),
    lastReceived: received ? [received, ...others].slice(0, GIVERS_REMEMBERED) : others,
  }
}

export const isDrawn = (line: { source: Phrase } | undefined): boolean => line?.source.key === 'ledger.drawn'
