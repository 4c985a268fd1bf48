export const onBoard = {
  'board.toFillIn': 'Set-up: {count} to fill in',
} as const
