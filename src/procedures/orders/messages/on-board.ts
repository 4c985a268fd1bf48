export const onBoard = {
  'orders.title': 'Orders and notes',
} as const
