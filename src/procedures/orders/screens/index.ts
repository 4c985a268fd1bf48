import type { OnBoard } from '../../../app/shared/screens'
import { t } from '../../../messages/phrase'
import { keepsBook } from '../../../station/setup'
import { later } from '../../../ui/later'
import { onBoard } from '../messages/on-board'
import { STATE } from '../state'

export const orders: OnBoard<'orders'> = {
  state: STATE,
  messages: onBoard,
  cards: [
    {
      place: 'below',
      shown: ({ orders }) => orders.length > 0,
      Cards: later(async () => (await import('./cards')).OpenOrders),
    },
  ],
  links: [
    {
      place: 'other',
      path: '/orders',
      label: () => t('orders.title'),
      shown: ({ setup }) => keepsBook(setup, 'orders'),
    },
  ],
  load: () => import('./routes'),
}
