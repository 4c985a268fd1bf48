import { needed, refuse } from '../../kernel/refusal'
import {
  THE_TABLET,
  type Case,
  type CommandOf,
  type Consulting,
  type Rule,
  type Rules,
} from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import type { ClausePack } from '../../rulebook/schema'
import { personWith } from '../../station/setup'
import { behindOf } from './behind'
import { canonical, digestsOf, editionOf } from './edition'

/** Records nothing if the books already have these packs. */
const recordRules: Rule<Consulting<{ type: 'recordRules'; packs: readonly ClausePack[] }>> = {
  author: () => THE_TABLET,
  checks: {},
  facts(subject) {
    const { amendments } = subject.position
    const rules = editionOf(subject.command.packs, subject)
    return canonical(digestsOf(rules)) === canonical(amendments?.inForce.digests)
      ? []
      : [{ type: 'rulesChanged', previous: amendments?.latest ?? null, rules }]
  },
}

interface SignForRules {
  type: 'signForRules'
  staffId: string
  /** The entry whose edition was on the screen. Nobody signs for a later one unread. */
  edition: number
}

/** The PIN is the signature, so an SM who is not on duty can sign too. */
const signForRules: Rule<Case<SignForRules>> = {
  author: ({ position, command }) => personWith(position.setup, command.staffId),
  checks: {
    due: ({ position, command }) =>
      behindOf(position, command.staffId) ? null : refuse(phrase('refusal.nothingToSign'), ['Reading.32']),
    readAsItStands: ({ position, command }) =>
      command.edition === position.amendments?.inForce.entry
        ? null
        : refuse(phrase('refusal.rulesMoved'), ['Reading.32']),
    signed: ({ moment, command }) => needed(moment.witness !== command.staffId, 'pin', 'SR2.03.3'),
  },
  facts({ position, command: { staffId, edition } }) {
    const [behind, previous] = [behindOf(position, staffId), position.amendments?.latest ?? null]
    return behind ? [{ type: 'rulesSigned', previous, from: behind.entry, to: edition }] : []
  },
}

const rules = { recordRules, signForRules }
export type AmendmentCommand = CommandOf<typeof rules>
export const AMENDMENT_RULES: Rules<AmendmentCommand> = rules
