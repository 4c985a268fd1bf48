import type { Evolve } from '../../kernel/effects'
import { unstated } from '../pilots/public'
import type { RecordFact } from './facts'

export const EVOLVE: Evolve<RecordFact> = {
  // Whichever procedure holds the value follows the correction.
  entryCorrected: ({ position: { pns }, fact: { cell, was, value } }) =>
    cell === 'pnGiven' && was === pns.lastGiven ? { pns: { ...pns, lastGiven: String(value) } } : {},
  limitReached: ({ position, fact }) => unstated(position, fact.sectionIds),
  noteWritten: null,
  papersReprinted: null,
  papersSignedFor: null,
}
