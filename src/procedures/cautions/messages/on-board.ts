export const onBoard = {
  'cautions.title': 'Caution register',
  'board.cautions': 'Caution messages: {count}',
} as const
