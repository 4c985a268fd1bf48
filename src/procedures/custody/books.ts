import { longFingerprintOf } from '../../exchange/keys'
import type { DiaryContent } from '../../kernel/books/diary-line'
import type { Recorded } from '../../kernel/facts'
import type { Position } from '../../kernel/position'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { dateAndTimeOf } from '../../station/time'
import type { CustodyFact, Damage } from './facts'

export const damageText = ({ kind, entry }: Damage): Phrase => phrase(`damage.${kind}`, { entry })

export function ofCustody(
  { setup, custody }: Position,
  { fact, number }: Recorded<CustodyFact>,
): DiaryContent {
  const sectionIds = setup.sections.map(({ id }) => id)
  switch (fact.type) {
    case 'keyRecorded': {
      const key = longFingerprintOf(fact.key)
      return custody.key === null
        ? { text: phrase('did.keyRecorded', { key }) }
        : { text: phrase('did.keyChanged', { key }), irregular: true }
    }
    case 'damageFound':
      return {
        text: sentences(
          phrase('did.damageFound'),
          ...fact.damage.map(damageText),
          fact.positionInDoubt && phrase('did.positionInDoubt'),
        ),
        irregular: true,
        sectionIds,
      }
    case 'journalRestored':
      return {
        text: sentences(
          phrase('did.restored', {
            time: dateAndTimeOf(fact.backupMadeAt),
            entry: number - 1,
            series: fact.series,
            key: longFingerprintOf(fact.key),
          }),
          custody.retiredAt === null && phrase('did.restored.unplanned'),
        ),
        irregular: custody.retiredAt === null,
        sectionIds,
      }
    case 'tabletRetired':
      return { text: phrase('did.retired'), sectionIds }
    case 'inspectionRemarked': {
      const { inspector, designation, text, signature } = fact
      const name = [inspector.name, designation].filter(Boolean).join(', ')
      return {
        text: phrase(inspector.id === null ? 'did.inspected.byHand' : 'did.inspected.byPin', { name, text }),
        ...(signature && { signed: { name: inspector.name, signature } }),
        sectionIds,
      }
    }
  }
}
