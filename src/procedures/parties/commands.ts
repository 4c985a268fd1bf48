import { bounded } from '../../kernel/bounds'
import { needed, refuse } from '../../kernel/refusal'
import type { Case, CommandOf, Rule, Rules } from '../../kernel/rule'
import { english, phrase } from '../../messages/phrase'
import { isSameParty, partyInSection } from './party'
import type { PartyParticulars } from './state'

const MOST_PARTIES = 50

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
    tooMany: 'refusal.tooMany.parties',
    limit: MOST_PARTIES,
    isFull: ({ position }) => position.parties.length >= MOST_PARTIES,
    danger: ({ position, command }) => ({
      what: english('declare.party', partyInSection(position.setup, command.party)),
    }),
  }),
  unlistParty,
}
export type PartyCommand = CommandOf<typeof rules>
export const PARTY_RULES: Rules<PartyCommand> = rules
