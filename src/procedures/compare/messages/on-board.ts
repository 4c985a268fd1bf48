export const onBoard = {
  'outOfCourse.scan': 'Scan an in-charge’s code',
} as const
