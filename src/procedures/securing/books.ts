import { pilotNamed } from '../../kernel/books/terms'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase } from '../../messages/phrase'
import type { SecuringFact } from './facts'
import { vehiclesAt } from './words'

export const BOOKS: Books<SecuringFact> = {
  securingAnswered: diaryOnly(
    ({ fact }) => ({
      text: phrase(`securing.said.${fact.answer}`, { vehicles: vehiclesAt(fact), name: fact.by }),
      irregular: fact.answer === 'not-confirmed',
    }),
    ({ fact }) => [{ ...pilotNamed(fact.pilot), number: fact.place, person: fact.by }],
  ),
}
