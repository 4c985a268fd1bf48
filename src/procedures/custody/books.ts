import { longFingerprintOf } from '../../exchange/keys'
import { damageText } from '../../kernel/books/words'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences } from '../../messages/phrase'
import { sectionIdsOf } from '../../station/lines'
import { dateAndTimeOf } from '../../station/time'
import type { CustodyFact } from './facts'

export const BOOKS: Books<CustodyFact> = {
  keyRecorded: diaryOnly(({ position, fact }) => {
    const key = longFingerprintOf(fact.key)
    return position.custody.key === null
      ? { text: phrase('did.keyRecorded', { key }) }
      : { text: phrase('did.keyChanged', { key }), irregular: true }
  }),
  damageFound: diaryOnly(({ position, fact }) => ({
    text: sentences(
      phrase('did.damageFound'),
      ...fact.damage.map(damageText),
      fact.positionInDoubt && phrase('did.positionInDoubt'),
    ),
    irregular: true,
    sectionIds: sectionIdsOf(position.setup),
  })),
  journalRestored: diaryOnly(
    ({ position: { setup, custody }, fact: { backupMadeAt, series, key }, number }) => {
      const unplanned = custody.retiredAt === null
      const restored = phrase('did.restored', {
        time: dateAndTimeOf(backupMadeAt),
        entry: number - 1,
        series,
        key: longFingerprintOf(key),
      })
      return {
        text: sentences(restored, unplanned && phrase('did.restored.unplanned')),
        irregular: unplanned,
        sectionIds: sectionIdsOf(setup),
      }
    },
  ),
  booksSetAside: diaryOnly(
    ({ fact: { station, first, last, file, seal, allowedBy, lines } }) => ({
      text: sentences(
        phrase('did.setAside', { station, first, last, file, seal, name: allowedBy.name }),
        lines.length > 0 && phrase('did.setAside.latest'),
        ...lines.map(({ at, text }) => phrase('did.setAside.line', { time: dateAndTimeOf(at), text })),
      ),
      irregular: true,
    }),
    ({ fact }) => [{ person: fact.allowedBy.name }],
  ),
  tabletRetired: diaryOnly(({ position }) => ({
    text: phrase('did.retired'),
    sectionIds: sectionIdsOf(position.setup),
  })),
  inspectionRemarked: diaryOnly(
    ({ position, fact: { inspector, designation, text, signature } }) => {
      const name = [inspector.name, designation].filter(Boolean).join(', ')
      return {
        text: phrase(inspector.id === null ? 'did.inspected.byHand' : 'did.inspected.byPin', { name, text }),
        ...(signature && { signed: { name: inspector.name, signature } }),
        sectionIds: sectionIdsOf(position.setup),
      }
    },
    ({ fact }) => [{ person: fact.inspector.name, flag: 'inspection' }],
  ),
}
