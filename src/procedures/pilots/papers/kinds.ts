import { cautionOrderTitle } from '../../../kernel/papers/addressee'
import type { Position } from '../../../kernel/position'
import type { Procedure } from '../../../kernel/procedure'
import type { Paper } from '../../../kernel/registry'
import { phrase } from '../../../messages/phrase'

export const PAPERS: Procedure<'pilots'>['papers'] = {
  authority: {
    title: ({ serial }) => phrase('paper.name.authority', { serial: serial ?? '' }),
    isSpoken: ({ use }) => use === 'dictated',
  },
  'caution-order': { title: cautionOrderTitle },
  'spoken-cautions': { title: () => phrase('paper.name.spoken-cautions'), isSpoken: () => true },
  'work-memo': { title: () => phrase('paper.name.work-memo') },
  'pilot-in-memo': { title: () => phrase('paper.name.pilot-in-memo') },
  'siding-memo': { title: () => phrase('paper.name.siding-memo') },
}

export function isCarried({ pilots }: Position, entry: number, paper: Paper): boolean {
  if (pilots.some(({ legs }) => legs.some((leg) => leg.permission === entry && leg.doNotUse))) return false
  if (paper.kind === 'pilot-in-memo') return pilots.some(({ reception }) => reception?.entry === entry)
  if (paper.kind === 'caution-order') return pilots.some(({ cautionOrder }) => cautionOrder?.entry === entry)
  const serial = paper.kind === 'authority' && paper.serial
  return pilots.some(({ legs }) =>
    legs.some((leg) => (serial ? leg.serial === serial : leg.permission === entry)),
  )
}
