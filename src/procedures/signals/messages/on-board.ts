export const onBoard = {
  'outOfCourse.signal': 'Put back a signal',
} as const
