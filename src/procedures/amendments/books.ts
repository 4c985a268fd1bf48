import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences } from '../../messages/phrase'
import { yetToSign } from './behind'
import { withEdition } from './evolve'
import type { AmendmentFact } from './facts'

export const BOOKS: Books<AmendmentFact> = {
  rulesChanged: diaryOnly(({ position, number, fact: { rules } }) => {
    const amendments = withEdition(position, number, rules)
    const [was, now] = [position.amendments?.inForce.digests ?? {}, amendments.inForce.digests]
    const packs = rules.followed
      .filter((id) => was[id] !== now[id])
      .map((id) => rules.packs.find(({ text }) => text.id === id)?.text.source ?? id)
      .join('; ')
    const names = yetToSign({ ...position, amendments })
      .map(({ name }) => name)
      .join(', ')
    return {
      text: sentences(
        packs ? phrase('did.rulesChanged', { packs }) : phrase('did.rulesChanged.notFollowed'),
        names && phrase('amendments.yetToSign', { names }),
      ),
    }
  }),
  rulesSigned: diaryOnly(({ by, fact }) => ({
    text: phrase('did.rulesSigned', { name: by.name, entry: fact.to }),
  })),
}
