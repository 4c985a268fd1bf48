import type { PuttingRight, Slips } from '../../kernel/put-right/slips'
import { phrase } from '../../messages/phrase'
import type { SecuringFact } from './facts'
import { unsecuredText, vehiclesAt } from './words'

export const SLIPS: Slips<SecuringFact> = {
  securingAnswered: {
    is: 'report',
    about: ({ fact }) => ({ matters: [`left/${fact.leftId}`], name: vehiclesAt(fact) }),
    values: { name: 'by' },
  },
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ unsecured }) =>
    unsecured.map((left) =>
      left.unanswered > 0
        ? { key: `left/${left.id}/asked`, text: unsecuredText(left) }
        : {
            key: `left/${left.id}`,
            text: unsecuredText(left),
            toEnd: {
              word: phrase('word.securing', { vehicles: vehiclesAt(left) }),
              clauses: ['Precaution.26'],
            },
            onReturn: phrase('warning.securing'),
          },
    ),
}
