export const onBoard = {
  'board.parties': 'Patrols: {count}',
} as const
