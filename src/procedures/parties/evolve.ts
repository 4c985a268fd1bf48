import type { Evolve } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { PartyFact } from './facts'
import { isSameParty } from './party'
import type { PartyParticulars } from './state'

const RECENT_KEPT = 6

const recentBut = ({ recentParties }: Position, party: PartyParticulars): PartyParticulars[] =>
  recentParties.filter((one) => !isSameParty(one, party))

export const EVOLVE: Evolve<PartyFact> = {
  partyWentOn: ({ position, fact: { party }, number, happenedAt }) => ({
    parties: [...position.parties, { ...party, id: number, since: happenedAt }],
    recentParties: recentBut(position, party),
  }),
  partyCameOff({ position, fact }) {
    const off = position.parties.find(({ id }) => id === fact.partyId)
    if (!off) return {}
    const { blockSectionId, name, persons, km } = off
    return {
      parties: position.parties.filter((party) => party !== off),
      recentParties: [{ blockSectionId, name, persons, km }, ...recentBut(position, off)].slice(
        0,
        RECENT_KEPT,
      ),
    }
  },
}
