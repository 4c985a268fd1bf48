import type { Entered } from '../../kernel/effects'
import type { PuttingRight, Slips } from '../../kernel/put-right/slips'
import type { Step } from '../../kernel/put-right/step'
import type { OrderFact } from './facts'
import { findOrder, orderInFull, orderName } from './order'

function about({ position, fact, number }: Entered<OrderFact>): Pick<Step, 'matters' | 'name'> {
  const id = 'orderId' in fact ? fact.orderId : number
  const order = 'order' in fact ? fact.order : findOrder(position, id)
  return { matters: [`order/${id}`], name: order ? orderName(order) : '' }
}

export const SLIPS: Slips<OrderFact> = {
  orderOpened: {
    is: 'report',
    about,
    values: { name: 'order.from', messageNumber: 'order.number', note: 'order.text', pnReceived: 'order.pn' },
  },
  orderClosed: { is: 'report', about, values: { remark: 'remark' } },
}

export const PUTTING_RIGHT: PuttingRight = {
  standing: ({ orders }) => orders.map((order) => ({ key: `order/${order.id}`, text: orderInFull(order) })),
}
