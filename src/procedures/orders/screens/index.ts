import { ClipboardList } from 'lucide-react'
import type { OnBoard } from '../../../app/shared/screens'
import { keepsBook } from '../../../station/setup'
import { t } from '../../../ui/words'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const orders: OnBoard<'orders'> = {
  state: STATE,
  messages: onBoard,
  links: [
    {
      place: 'strip',
      path: '/orders',
      Icon: ClipboardList,
      label: ({ orders }) => t('board.orders', { count: orders.length }),
      shown: ({ setup, orders }) => orders.length > 0 || keepsBook(setup, 'orders'),
    },
  ],
  load: () => import('./routes'),
}
