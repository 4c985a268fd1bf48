export const onBoard = {
  'stabled.register': 'Stabled loads',
} as const
