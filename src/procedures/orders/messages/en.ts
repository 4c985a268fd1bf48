import { onBoard } from './on-board'

export const en = {
  ...onBoard,
  'orders.add': 'Enter an order or note',
  'orders.lead': 'It stays on the board, and in each declaration at a change of duty, until it is closed.',
  'orders.open': 'Still open',
  'orders.none': 'Nothing is open.',
  'orders.all': 'All entries, the latest first',
  'orders.latest': 'The latest {count} entries',
  'orders.close': 'Close',
  'orders.close.named': 'Close: {order}',
  'orders.close.remark': 'What was done',
  'field.orderKind': 'It is',
  'field.orderFrom': 'Given by',
  'field.orderNumber': 'Order no.',
  'field.orderText': 'What it says',
  'order.kind.control': 'Control’s order',
  'order.kind.other': 'Another order',
  'order.kind.note': 'A note for the reliever',
  'order.name': 'Order from {from}',
  'order.name.numbered': 'Order {number} from {from}',
  'order.name.note': 'Note by {from}',
  'did.orderOpened': '{order}, to stay open:',
  'did.orderClosed': 'Closed: {order}, of {time}.',
  'declare.order': '{order}, open since {time}: “{text}”',
  'refusal.ordersOff': 'This station’s set-up has switched off the book of orders and notes.',
  'refusal.tooMany.orders': 'At most {limit} orders and notes can be open. Close those that are done with.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
