export const onBoard = {
  'stabled.register': 'Stabled loads',
  'board.stabled': 'Stabled: {lines}',
  'board.stabled.toDo': 'Stabled: {lines} · {count} to do',
} as const
