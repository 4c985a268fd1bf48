import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slips } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import { phrase } from '../../messages/phrase'
import type { PartyFact } from './facts'
import { partyInSection } from './party'

function about({ position, fact, number }: Entered<PartyFact>): Pick<Step, 'matters' | 'name'> {
  const id = 'partyId' in fact ? fact.partyId : number
  const party = 'party' in fact ? fact.party : position.parties.find((one) => one.id === id)
  return { matters: [`party/${id}`], name: party?.name ?? '' }
}

export const SLIPS: Slips<PartyFact> = {
  partyWentOn: {
    is: 'report',
    about,
    within: ({ fact }) => fact.party.blockSectionId,
    values: {
      name: 'party.name',
      km: {
        get: ({ fact }) => fact.party.km,
        set: ({ fact }, km) => ({ ...fact, party: { ...fact.party, km: String(km) } }),
      },
    },
  },
  partyCameOff: { is: 'report', about, values: {} },
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ setup, parties }) =>
    parties.map((party) => ({
      key: `party/${party.id}`,
      text: phrase('declare.party', partyInSection(setup, party)),
      toEnd: { word: phrase('word.party', { party: party.name }), clauses: ['Precaution.10'] },
      onReturn: phrase('warning.party'),
    })),
}
