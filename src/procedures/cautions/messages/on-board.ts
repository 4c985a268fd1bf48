export const onBoard = {
  'cautions.title': 'Caution register',
} as const
