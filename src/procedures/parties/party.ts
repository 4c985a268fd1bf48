import type { Position } from '../../kernel/position'
import { t } from '../../messages/phrase'
import { blockSectionName } from '../../station/block-section'
import type { Setup } from '../../station/setup'
import type { Party, PartyParticulars } from './state'

export function partyName({ name, persons, km }: PartyParticulars): string {
  const who = persons === null ? name : t('party.ofPersons', { name, persons })
  return `${who}, ${km === null ? t('party.anywhere') : t('track.atKm', { km })}`
}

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
