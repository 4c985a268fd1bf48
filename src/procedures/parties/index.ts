import { blockSectionBusy } from '../../kernel/matters'
import type { Procedure } from '../../kernel/procedure'
import { phrase } from '../../messages/phrase'
import type { Setup } from '../../station/setup'
import { BOOKS } from './books'
import { PARTY_RULES, type PartyCommand } from './commands'
import { EVOLVE } from './evolve'
import { partyFactSchema, type PartyFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { partyInSection, partyPhrase } from './party'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type PartiesState, type PartyParticulars } from './state'

const isIn = ({ blockSections }: Setup, { blockSectionId }: PartyParticulars): boolean =>
  blockSections.some(({ id }) => id === blockSectionId)

declare module '../../kernel/registry' {
  interface Procedures {
    parties: { state: PartiesState; fact: PartyFact; command: PartyCommand; paper: never }
  }
}

/** The list of patrols and work parties on the line (Precaution 10). */
export const parties: Procedure<'parties'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: partyFactSchema,
  rules: PARTY_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  openMatters: ({ setup, parties }, words) =>
    parties.map((party) =>
      words(phrase('declare.party', { ...partyInSection(setup, party), party: partyPhrase(party) })),
    ),
  obstacleToSetup({ setup, parties }, after) {
    const stranded = parties.find((party) => !isIn(after, party))
    return stranded ? blockSectionBusy(setup, stranded.blockSectionId) : null
  },
  followSetup: (_, { setup, recentParties }) => ({
    recentParties: recentParties.filter((party) => isIn(setup, party)),
  }),
}
