import type { Evolve } from '../../kernel/effects'
import type { OrderFact } from './facts'

export const EVOLVE: Evolve<OrderFact> = {
  orderOpened: ({ position, fact, number, happenedAt }) => ({
    orders: [...position.orders, { ...fact.order, id: number, since: happenedAt }],
  }),
  orderClosed: ({ position, fact }) => ({ orders: position.orders.filter(({ id }) => id !== fact.orderId) }),
}
