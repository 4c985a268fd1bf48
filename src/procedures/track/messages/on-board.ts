export const onBoard = {
  'outOfCourse.track': 'Report bad track',
} as const
