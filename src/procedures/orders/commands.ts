import { bounded } from '../../kernel/bounds'
import { notOpen } from '../../kernel/matters'
import { checkPnIfAny } from '../../kernel/private-numbers'
import { needed, refuse } from '../../kernel/refusal'
import type { Case, CommandOf, Rule, Rules, Timed } from '../../kernel/rule'
import { checkNotBefore } from '../../kernel/time-check'
import { phrase } from '../../messages/phrase'
import { keepsBook } from '../../station/setup'
import { findOrder } from './order'
import type { OrderParticulars } from './state'

const MOST_ORDERS = 50

const openOrder: Rule<Case<{ type: 'openOrder'; order: OrderParticulars } & Timed>> = {
  checks: {
    bookKept: ({ position }) =>
      keepsBook(position.setup, 'orders') ? null : refuse(phrase('refusal.ordersOff'), []),
    giverNamed: ({ command: { order } }) => needed(order.from === '', 'orderFrom'),
    worded: ({ command: { order } }) => needed(order.text === '', 'orderText'),
    theirPn: ({ position, command: { order } }) => checkPnIfAny(position, order.pn, order.from),
  },
  facts: ({ command: { order, happenedAt } }) => [{ type: 'orderOpened', order, happenedAt }],
}

const closeOrder: Rule<Case<{ type: 'closeOrder'; orderId: number; remark: string } & Timed>> = {
  checks: {
    open: ({ position, command }) => (findOrder(position, command.orderId) ? null : notOpen()),
    inOrderOfTime: (subject) =>
      checkNotBefore(findOrder(subject.position, subject.command.orderId)?.since ?? 0, subject),
  },
  facts: ({ command: { orderId, remark, happenedAt } }) => [
    { type: 'orderClosed', orderId, remark, happenedAt },
  ],
}

const rules = {
  openOrder: bounded(openOrder, {
    tooMany: 'refusal.tooMany.orders',
    limit: MOST_ORDERS,
    isFull: ({ position }) => position.orders.length >= MOST_ORDERS,
  }),
  closeOrder,
}
export type OrderCommand = CommandOf<typeof rules>
export const ORDER_RULES: Rules<OrderCommand> = rules
