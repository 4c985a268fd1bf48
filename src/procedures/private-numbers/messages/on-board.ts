export const onBoard = {
  'pnPassed.title': 'Enter a PN',
} as const
