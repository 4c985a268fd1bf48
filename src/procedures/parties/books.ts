import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase } from '../../messages/phrase'
import type { PartyFact } from './facts'
import { partyInSection } from './party'

export const BOOKS: Books<PartyFact> = {
  partyWentOn: diaryOnly(({ position, fact }) => ({
    text: phrase('did.party.partyWentOn', partyInSection(position.setup, fact.party)),
  })),
  partyCameOff: diaryOnly(({ position: { setup, parties }, fact }) => {
    const party = parties.find(({ id }) => id === fact.partyId)
    return {
      text: party ? phrase('did.party.partyCameOff', partyInSection(setup, party)) : phrase('nothing'),
    }
  }),
}
