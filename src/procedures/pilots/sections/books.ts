import { pnIfAny } from '../../../kernel/books/words'
import { diaryOnly, type Books } from '../../../kernel/effects'
import { phrase, sentences } from '../../../messages/phrase'
import { LIMITS } from '../../../station/limits'
import { sectionName } from '../../../station/lines'
import type { SectionFact } from './facts'

export const SECTIONS_BOOKS: Books<SectionFact> = {
  positionStated: diaryOnly(({ position: { setup, custody }, fact: { sectionId } }) => ({
    text: phrase(custody.inDoubtAt === null ? 'did.positionStated' : 'did.positionConfirmed', {
      section: sectionName(setup, sectionId),
    }),
    sectionIds: [sectionId],
  })),
  restrictionImposed: {
    diary: ({ position, fact: { sectionId, caution, joined, imposedBy = '', pn } }) => ({
      text: sentences(
        phrase('did.restrictionImposed', {
          section: sectionName(position.setup, sectionId),
          caution: phrase('caution.line', caution),
        }),
        imposedBy && phrase('did.imposedBy', { name: imposedBy }),
        pn && phrase('did.pnFrom', { pn, name: imposedBy }),
        joined &&
          phrase('restriction.joined', {
            limit: LIMITS.restrictions,
            caution: phrase('caution.line', joined.caution),
          }),
      ),
    }),
    ledger: ({ fact: { caution, imposedBy = '', pn } }) =>
      pn ? { received: pnIfAny(pn, imposedBy), pilot: '', purpose: phrase('caution.line', caution) } : null,
    register: null,
    search: ({ fact }) => [{ person: fact.imposedBy }],
  },
  restrictionLifted: diaryOnly(
    ({ position, fact }) => {
      const lifted = position.restrictions.find(({ id }) => id === fact.restriction)
      return {
        text: phrase('did.restrictionLifted', {
          caution: lifted ? phrase('caution.line', lifted.caution) : '',
          name: fact.orderedBy,
        }),
      }
    },
    ({ fact }) => [{ person: fact.orderedBy }],
  ),
}
