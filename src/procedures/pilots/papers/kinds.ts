import { cautionOrderTitle, memoTitle } from '../../../kernel/papers/addressee'
import type { Position } from '../../../kernel/position'
import type { Procedure } from '../../../kernel/procedure'
import type { Paper } from '../../../kernel/registry'
import { phrase } from '../../../messages/phrase'

export const PAPERS: Procedure<'pilots'>['papers'] = {
  authority: {
    title: ({ serial }) => phrase('paper.name.authority', { serial: serial ?? '' }),
    isSpoken: ({ use }) => use === 'dictated',
    isSignedFor: ({ use }) => use === 'written',
  },
  'caution-order': { title: cautionOrderTitle },
  'spoken-cautions': { title: () => phrase('paper.name.spoken-cautions'), isSpoken: () => true },
  'work-memo': { title: (memo) => memoTitle(phrase('paper.name.work-memo'), memo), isSignedFor: () => false },
  'pilot-in-memo': { title: (memo) => memoTitle(phrase('paper.name.pilot-in-memo'), memo) },
  'siding-memo': {
    title: (memo) => memoTitle(phrase('paper.name.siding-memo'), memo),
    isSignedFor: () => false,
  },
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
