import type { Names } from '../../kernel/books/terms'
import { pnIfAny, quoted } from '../../kernel/books/words'
import { diaryOnly, type Books } from '../../kernel/effects'
import { phrase, sentences } from '../../messages/phrase'
import { dateAndTimeOf } from '../../station/time'
import type { OrderFact } from './facts'
import { findOrder, orderName } from './order'
import type { OrderParticulars } from './state'

/** An order is remembered by what it says, so each of its words finds it. */
const namesOf = (order: OrderParticulars | undefined): Names[] => [
  {
    person: order?.from,
    number: order && [`${order.kind === 'note' ? 'note' : 'order'} ${order.number}`, order.text],
  },
]

export const BOOKS: Books<OrderFact> = {
  orderOpened: {
    diary: ({ fact: { order } }) => ({
      text: sentences(
        order.pn && phrase('did.pnFrom', { pn: order.pn, name: order.from }),
        phrase('did.orderOpened', { order: orderName(order) }),
      ),
      note: order.text,
    }),
    ledger: ({ fact: { order } }) =>
      order.pn === null
        ? null
        : { received: pnIfAny(order.pn, order.from), pilot: '', purpose: orderName(order) },
    register: null,
    search: ({ fact }) => namesOf(fact.order),
  },
  orderClosed: diaryOnly(
    ({ position, fact }) => {
      const order = findOrder(position, fact.orderId)
      if (!order) return { text: phrase('nothing') }
      const text = phrase('did.orderClosed', { order: orderName(order), time: dateAndTimeOf(order.since) })
      return { text: sentences(text, quoted(fact.remark)) }
    },
    ({ position, fact }) => namesOf(findOrder(position, fact.orderId)),
  ),
}
