import type { Position } from '../../kernel/position'
import { inEnglish, phrase, type Phrase } from '../../messages/phrase'
import { blockSectionName } from '../../station/block-section'
import type { Setup } from '../../station/setup'
import type { Party, PartyParticulars } from './state'

export function partyPhrase({ name, persons, km }: PartyParticulars): Phrase {
  const who = persons === null ? name : phrase('party.ofPersons', { name, persons })
  return km === null ? phrase('party.anywhere', { who }) : phrase('party.atKm', { who, km })
}

export const partyName = (party: PartyParticulars): string => inEnglish(partyPhrase(party))

export const isSameParty = (one: PartyParticulars, other: PartyParticulars): boolean =>
  one.blockSectionId === other.blockSectionId && one.name === other.name && one.km === other.km

export const partiesIn = ({ parties }: Position, blockSectionId: string): Party[] =>
  parties.filter((party) => party.blockSectionId === blockSectionId)

export const partyInSection = (
  setup: Setup,
  party: PartyParticulars,
): { party: string; section: string } => ({
  party: partyName(party),
  section: blockSectionName(setup, party.blockSectionId),
})
