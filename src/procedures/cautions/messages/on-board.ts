export const onBoard = {
  'cautions.title': 'Caution register',
  'board.cautions': 'Cautions: {count}',
} as const
