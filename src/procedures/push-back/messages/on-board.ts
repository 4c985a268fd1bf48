export const onBoard = {
  'outOfCourse.push-back': 'Push back a train',
} as const
