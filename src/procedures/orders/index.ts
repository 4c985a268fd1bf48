import type { Procedure } from '../../kernel/procedure'
import { BOOKS } from './books'
import { ORDER_RULES, type OrderCommand } from './commands'
import { EVOLVE } from './evolve'
import { orderFactSchema, type OrderFact } from './facts'
import { HELP } from './help'
import { en } from './messages/en'
import { orderInFull } from './order'
import { PUTTING_RIGHT, SLIPS } from './slips'
import { STATE, type OrdersState } from './state'

declare module '../../kernel/registry' {
  interface Procedures {
    orders: { state: OrdersState; fact: OrderFact; command: OrderCommand; paper: never }
  }
}

/** Orders received, and notes for the reliever. Each stays open until it is closed. */
export const orders: Procedure<'orders'> = {
  state: STATE,
  messages: en,
  help: HELP,
  facts: orderFactSchema,
  rules: ORDER_RULES,
  evolve: EVOLVE,
  books: BOOKS,
  slips: SLIPS,
  puttingRight: PUTTING_RIGHT,
  papers: {},
  openMatters: (position, words) =>
    position.orders.map((order) => {
      const text = words(orderInFull(order))
      return order.pn === null ? text : { text, pn: order.pn }
    }),
}
