import * as z from 'zod/mini'
import { messageSchema } from '../../exchange/pn-message'
import { phrase, phraseSchema, type Phrase } from '../../messages/phrase'
import { dayOf } from '../../station/time'
import type { Position } from '../position'
import type { PnsPassed } from '../private-numbers'
import type { Recorded } from '../registry'
import { struckSchema, versionsOf, type DiaryLine } from './diary-line'

const ledgerLine = z.object({
  entry: z.int(),
  kind: z.enum(['given', 'received', 'cancelled']),
  day: z.string(),
  at: z.number(),
  pn: z.string(),
  /** To or from whom. */
  party: phraseSchema,
  /** The pilot, or the train on the main line. */
  pilot: z.string(),
  purpose: phraseSchema,
  /** Where a PN of this station's came from. */
  source: phraseSchema,
  by: z.string(),
  red: z.boolean(),
  /** What it was for, as the other end's device knows it. */
  message: z.optional(messageSchema),
  /** These two are never stored: a reader adds them. */
  struck: z.optional(struckSchema),
  was: z.optional(z.object({ at: z.number(), pn: z.string(), pilot: z.string(), party: phraseSchema })),
})
export type LedgerLine = z.infer<typeof ledgerLine>
export const ledgerLineSchema: z.ZodMiniType<LedgerLine> = ledgerLine

const NOTHING = phrase('nothing')
export const ledgerPerson = (name: string): Phrase => phrase('ledger.person', { name })

function sourceOfPn({ setup, pns }: Position): Phrase {
  if (setup.pnSource === 'tablet') return phrase('ledger.drawn')
  return pns.sheet === null ? phrase('ledger.typed') : phrase('ledger.sheet', { sheet: pns.sheet })
}

export function ledgerLinesFor(
  position: Position,
  { number, happenedAt: at, by }: Recorded,
  passed: PnsPassed,
): LedgerLine[] {
  const {
    given,
    received,
    cancelled,
    pilot,
    purpose,
    givenTo = NOTHING,
    red = false,
    messages,
    fromPaper,
  } = passed
  const source = fromPaper ? NOTHING : sourceOfPn(position)
  const party = received ? ledgerPerson(received.from) : givenTo
  const about = { entry: number, day: dayOf(at), at, by: by.name, pilot, purpose, red, party, source }
  const lines: LedgerLine[] = []
  if (cancelled) lines.push({ ...about, kind: 'cancelled', pn: cancelled })
  if (given)
    lines.push({
      ...about,
      kind: 'given',
      pn: given,
      purpose: passed.purposeOfGiven ?? purpose,
      message: messages?.given,
    })
  if (received)
    lines.push({ ...about, kind: 'received', pn: received.pn, message: messages?.received, source: NOTHING })
  return lines
}

/** All but the last are struck through. */
export function versionsOfPn({ entry, kind, pn, was }: LedgerLine, later: readonly DiaryLine[]): string[] {
  return was
    ? [...new Set([was.pn, pn])]
    : versionsOf(pn, entry, kind === 'received' ? 'pnReceived' : 'pnGiven', later)
}
