export const onBoard = {
  'securing.report': 'Wagons or an engine left',
} as const
