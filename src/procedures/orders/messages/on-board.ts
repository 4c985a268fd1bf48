export const onBoard = {
  'orders.title': 'Orders and notes',
  'board.orders': 'Orders: {count}',
} as const
