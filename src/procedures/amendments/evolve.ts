import type { Entered, Evolve } from '../../kernel/effects'
import type { Position } from '../../kernel/position'
import type { Fact } from '../../kernel/registry'
import { hasRole, staffWith } from '../../station/setup'
import { behindOf } from './behind'
import { digestsOf, type Edition } from './edition'
import type { AmendmentFact } from './facts'
import type { Amendments, AmendmentsState, Behind } from './state'

const keeping = (behind: Behind[], stays: (staffId: string) => boolean): Behind[] =>
  behind
    .map((one) => ({ ...one, staffIds: one.staffIds.filter(stays) }))
    .filter(({ staffIds }) => staffIds.length > 0)

/** Each SM is behind by what differs from the edition last read. So updates add up, and one that is undone cancels out. */
export function withEdition(position: Position, entry: number, rules: Edition): Amendments {
  const { amendments, setup } = position
  const inForce = { entry, digests: digestsOf(rules) }
  const upToDate: Behind = {
    ...(amendments?.inForce ?? inForce),
    staffIds: staffWith(setup, 'sm').flatMap(({ id }) => (behindOf(position, id) ? [] : id)),
    unrecorded: !amendments,
  }
  const behind = [...(amendments?.behind ?? []), upToDate].filter(
    ({ staffIds, unrecorded, digests }) =>
      staffIds.length > 0 && (unrecorded || rules.followed.some((id) => digests[id] !== inForce.digests[id])),
  )
  return { inForce, behind, latest: entry }
}

export const EVOLVE: Evolve<AmendmentFact> = {
  rulesChanged: ({ position, number, fact }) => ({ amendments: withEdition(position, number, fact.rules) }),
  rulesSigned: ({ position: { amendments }, number, by }) => ({
    amendments: amendments && {
      ...amendments,
      behind: keeping(amendments.behind, (id) => id !== by.id),
      latest: number,
    },
  }),
}

export const editionIn = (fact: Fact): Edition | undefined =>
  fact.type === 'rulesChanged' || fact.type === 'stationOpened' || fact.type === 'dutyTakenOver'
    ? fact.rules
    : undefined

/** The first edition comes with a duty. Before a station is opened it has no staff, so nobody is behind. */
export function followFirstEdition({ position, number, fact }: Entered): AmendmentsState | null {
  const rules = position.amendments ? undefined : editionIn(fact)
  return rules ? { amendments: withEdition(position, number, rules) } : null
}

export const withoutFormerSms = (_: Position, { amendments, setup }: Position): AmendmentsState => ({
  amendments: amendments && {
    ...amendments,
    behind: keeping(amendments.behind, (id) => hasRole(setup, id, 'sm')),
  },
})
