import type { Fact, Recorded } from './facts'
import type { Position } from './position'
import type { ReceivedPn } from './private-numbers'

export interface SpokenPns {
  given: string | null
  received: ReceivedPn | null
}

/** The PNs that passed with a fact. The position and the ledger both read them from here. */
export function pnsSpoken(fact: Fact): SpokenPns {
  const confirmation = 'confirmation' in fact ? fact.confirmation : null
  if (confirmation && 'pn' in confirmation)
    return {
      given: confirmation.by === 'pn' ? confirmation.pnGiven : null,
      received: confirmation.pn ? { pn: confirmation.pn, from: confirmation.name } : null,
    }
  return {
    given: 'pnGiven' in fact ? fact.pnGiven : null,
    received: 'pnReceived' in fact ? fact.pnReceived : null,
  }
}

const GIVERS_REMEMBERED = 50

export function pnsAfter(before: Position, { fact, happenedAt }: Recorded): Position['pns'] {
  const { pns } = before
  if (fact.type === 'pnSheetRecorded') {
    const kept = pns.sheet === fact.sheet ? null : pns.sheet
    return { ...pns, sheet: fact.status === 'in-use' ? fact.sheet : kept }
  }
  if (fact.type === 'entryCorrected' && fact.cell === 'pnGiven' && fact.was === pns.lastGiven)
    return { ...pns, lastGiven: String(fact.value) }
  const { given, received } = pnsSpoken(fact)
  const older = fact.type === 'moveRecorded' && happenedAt < pns.lastGivenAt
  const others = pns.lastReceived.filter(({ from }) => from !== received?.from)
  return {
    ...pns,
    ...(given && !older && { lastGiven: given, lastGivenAt: happenedAt }),
    lastReceived: received ? [received, ...others].slice(0, GIVERS_REMEMBERED) : others,
  }
}
