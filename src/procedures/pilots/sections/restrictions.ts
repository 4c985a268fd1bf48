import type { Position } from '../../../kernel/position'
import { checkPnIfAny } from '../../../kernel/private-numbers'
import { needed, refuse } from '../../../kernel/refusal'
import type { Case, Rule, Timed } from '../../../kernel/rule'
import { phrase } from '../../../messages/phrase'
import { hullOf, stretchOf, writeKm, type Stretch } from '../../../station/kilometre'
import { LIMITS } from '../../../station/limits'
import { isPlace, STATION } from '../../../station/lines'
import type { Caution } from '../../../station/setup'
import type { Restriction } from '../state'

interface ImposeRestriction extends Timed {
  type: 'imposeRestriction'
  sectionId: string
  caution: Caution
  imposedBy?: string
  pn?: string
}

const WHOLE_LINE: Stretch = { fromKm: 0, toKm: 9999 }

/** On a section whose list is full: the nearest restriction, widened to cover the new one at the lower speed (Precaution 25). */
export function joinedWith(
  { restrictions }: Position,
  { sectionId, caution }: ImposeRestriction,
): Omit<Restriction, 'sectionId'> | undefined {
  const here = restrictions.filter((one) => one.sectionId === sectionId)
  if (here.length < LIMITS.restrictions) return undefined
  const covering = ({ km }: Caution): Stretch =>
    hullOf([km, caution.km].map((one) => stretchOf(one) ?? WHOLE_LINE))
  const lengthOf = (one: Restriction): number => covering(one.caution).toKm - covering(one.caution).fromKm
  const nearest = here.reduce((one, other) => (lengthOf(other) < lengthOf(one) ? other : one))
  const { fromKm, toKm } = covering(nearest.caution)
  return {
    id: nearest.id,
    caution: {
      km: `${writeKm(fromKm)}-${writeKm(toKm)}`,
      speedKmph: Math.min(nearest.caution.speedKmph, caution.speedKmph),
      reason: `${caution.reason}; ${nearest.caution.reason}`.slice(0, LIMITS.line),
    },
  }
}

export const imposeRestriction: Rule<Case<ImposeRestriction>> = {
  checks: {
    onASection: ({ position, command: { sectionId } }) =>
      needed(sectionId === STATION || !isPlace(position.setup, sectionId), 'section', 'XVII.A.1.ii'),
    giverNamed: ({ command: { pn, imposedBy } }) => needed(pn !== undefined && !imposedBy, 'imposedBy'),
    theirPn: ({ position, command: { pn, imposedBy = '' } }) => checkPnIfAny(position, pn, imposedBy),
  },
  facts: ({ position, command }) => {
    const { sectionId, caution, imposedBy, pn, happenedAt } = command
    return [
      {
        type: 'restrictionImposed',
        sectionId,
        caution,
        ...(imposedBy && { imposedBy }),
        ...(pn && { pn }),
        joined: joinedWith(position, command),
        happenedAt,
      },
    ]
  },
}

export const liftRestriction: Rule<
  Case<{ type: 'liftRestriction'; restriction: number; orderedBy: string }>
> = {
  checks: {
    inForce: ({ position, command }) =>
      position.restrictions.some(({ id }) => id === command.restriction)
        ? null
        : refuse(phrase('refusal.noSuchRestriction'), []),
    orderNamed: ({ command }) => needed(command.orderedBy === '', 'orderedBy'),
  },
  facts: ({ command: { restriction, orderedBy } }) => [{ type: 'restrictionLifted', restriction, orderedBy }],
}
