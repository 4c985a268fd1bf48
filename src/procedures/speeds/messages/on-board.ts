export const onBoard = {
  'outOfCourse.speed': 'Speed and lights',
} as const
