import { atLimit, bounded } from '../../kernel/bounds'
import type { Recorded } from '../../kernel/facts'
import type { Position } from '../../kernel/position'
import { needed, refuse, type Case, type CommandOf, type Rule, type Rules } from '../../kernel/rule'
import { phrase, t } from '../../messages/phrase'
import { blockSectionName } from '../../station/block-section'
import type { PartyFact } from './facts'
import { partyName, type Party, type PartyParticulars } from './party'

const RECENT_KEPT = 6

const isSameParty = (one: PartyParticulars, other: PartyParticulars): boolean =>
  one.blockSectionId === other.blockSectionId && one.name === other.name && one.km === other.km

const listParty: Rule<Case<{ type: 'listParty'; party: PartyParticulars }>> = {
  checks: {
    inABlockSection: ({ position, command: { party } }) =>
      needed(!position.setup.blockSections.some(({ id }) => id === party.blockSectionId), 'blockSection'),
    named: ({ command }) => needed(command.party.name === '', 'party', 'Precaution.10'),
    notYetListed: ({ position, command }) =>
      position.parties.some((one) => isSameParty(one, command.party))
        ? refuse(phrase('refusal.partyListed'), [], 'party')
        : null,
  },
  facts: ({ command: { party } }) => [{ type: 'partyWentOn', party }],
}

const unlistParty: Rule<Case<{ type: 'unlistParty'; partyId: number }>> = {
  checks: {
    listed: ({ position, command }) =>
      position.parties.some(({ id }) => id === command.partyId)
        ? null
        : refuse(phrase('refusal.noSuchParty'), []),
  },
  facts: ({ command: { partyId } }) => [{ type: 'partyCameOff', partyId }],
}

const rules = {
  listParty: bounded(listParty, {
    list: 'parties',
    isFull: atLimit('parties'),
    danger: ({ position, command: { party } }) => ({
      what: t('declare.party', {
        party: partyName(party),
        section: blockSectionName(position.setup, party.blockSectionId),
      }),
    }),
  }),
  unlistParty,
}
export type PartyCommand = CommandOf<typeof rules>
export const PARTY_RULES: Rules<PartyCommand> = rules

export const partiesIn = ({ parties }: Position, blockSectionId: string): Party[] =>
  parties.filter((party) => party.blockSectionId === blockSectionId)

export function applyToParties(
  position: Position,
  { fact, number, happenedAt }: Recorded<PartyFact>,
): Position {
  const { parties, recentParties } = position
  const others = (party: PartyParticulars): PartyParticulars[] =>
    recentParties.filter((one) => !isSameParty(one, party))
  if (fact.type === 'partyWentOn') {
    const party = { ...fact.party, id: number, since: happenedAt }
    return { ...position, parties: [...parties, party], recentParties: others(party) }
  }
  const off = parties.find(({ id }) => id === fact.partyId)
  if (!off) return position
  const { blockSectionId, name, persons, km } = off
  return {
    ...position,
    parties: parties.filter((party) => party !== off),
    recentParties: [{ blockSectionId, name, persons, km }, ...others(off)].slice(0, RECENT_KEPT),
  }
}
