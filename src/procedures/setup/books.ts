import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences } from '../../messages/phrase'
import { differencesIn, differenceText, type Difference } from './differences'
import type { SetupFact } from './facts'

export const BOOKS: Books<SetupFact> = {
  setupChanged: diaryOnly(({ position, fact: { setup, reference }, everyone }) => {
    const differences = differencesIn(position, setup, everyone)
    const weighs = (weight: Difference['weight']): boolean => differences.some((one) => one.weight === weight)
    return {
      text: sentences(
        phrase('did.setup', { swrEdition: setup.swrEdition }),
        reference && phrase('did.setup.reference', { reference }),
        ...differences.map(differenceText),
      ),
      ...(weighs('prescribed') && { changesRules: true }),
      ...(weighs('identity') && { irregular: true }),
    }
  }),
  pinSet: diaryOnly(
    ({
      fact: {
        staff: { id, name },
        vouchedBy,
        informed,
      },
    }) => {
      if (!vouchedBy) return { text: phrase('did.pinSetAlone', { name, informed }), irregular: true }
      return vouchedBy.id === id
        ? { text: phrase('did.pinChanged', { name }) }
        : { text: phrase('did.pinSet', { name, voucher: vouchedBy.name }), irregular: true }
    },
    ({ fact }) => [{ person: [fact.staff.name, fact.vouchedBy?.name, fact.informed] }],
  ),
}
