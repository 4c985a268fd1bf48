import { sectionOf, type Hop } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { OWN_SIDING } from '../device/public'
import type { Visitor, Yard } from './state'

export const holdersOf = ({ visitors }: Yard): Visitor[] => visitors.filter(({ phase }) => phase !== 'inYard')

export function hopAt(setup: Setup, way: 'in' | 'out'): Hop {
  const near = sectionOf(setup, OWN_SIDING).from
  return {
    sectionId: OWN_SIDING,
    from: way === 'in' ? near : OWN_SIDING,
    to: way === 'in' ? OWN_SIDING : near,
  }
}

export const STRANGER: Visitor = {
  id: 0,
  phase: 'none',
  train: '',
  engine: '',
  since: 0,
  row: null,
  opened: 0,
}

export const findVisitor = ({ visitors }: Yard, id: number): Visitor | undefined =>
  visitors.find((one) => one.id === id)

/** Whether its move is towards the yard. */
export const isInward = ({ phase }: Visitor): boolean =>
  phase === 'coming' || phase === 'approaching' || phase === 'shortInYard'

/** Whether it has a permission, and nobody has yet said when it left. */
export const hasYetToLeave = ({ phase }: Visitor): boolean => phase === 'coming' || phase === 'authorised'

export const hopOf = (setup: Setup, visitor: Visitor): Hop => hopAt(setup, isInward(visitor) ? 'in' : 'out')

export const mustNotLeave = (visitor: Visitor): boolean =>
  hasYetToLeave(visitor) && visitor.doNotUse === visitor.opened
