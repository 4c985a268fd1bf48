export const onBoard = {
  'board.rakes': 'Rakes: {count}',
} as const
