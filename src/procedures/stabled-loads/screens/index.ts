import { Anchor } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import type { Position } from '../../../kernel/position'
import { keepsBook } from '../../../station/setup'
import { later } from '../../../ui/later'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { FORMALITIES, STATE } from '../state'

function stabledOn({ stabledLoads }: Position): string {
  if (stabledLoads.length === 0) return t('stabled.register')
  const lines = [...new Set(stabledLoads.map(({ line }) => line))].join(', ')
  const count = stabledLoads.reduce((sum, { done }) => sum + FORMALITIES.length - done.length, 0)
  return count > 0 ? t('board.stabled.toDo', { lines, count }) : t('board.stabled', { lines })
}

export const stabledLoads: OnBoard<'stabledLoads'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'reminder',
      shown: ({ stabledLoads }) => stabledLoads.some(({ secured }) => !secured),
      Cards: later(async () => (await import('./cards')).LoadsNotConfirmed),
    },
  ],
  links: [
    {
      place: 'strip',
      path: '/stabled',
      Icon: Anchor,
      label: stabledOn,
      shown: ({ setup, stabledLoads }) => stabledLoads.length > 0 || keepsBook(setup, 'stabledLoads'),
    },
  ],
  load: () => import('./routes'),
}
