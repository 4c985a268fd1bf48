export const en = {
  'did.communicationFailed': 'Communication with {line} failed.',
  'did.communicationRestored': 'Communication with {line} restored: {means}.',
  'field.line': 'Siding line',
  'refusal.alreadyFailed': 'Communication with {line} is already recorded as failed.',
  'refusal.notFailed': 'Communication with {line} is not recorded as failed.',
  'outOfCourse.failure': 'Communication failed',
  'failure.lead': 'This covers the whole siding line. Every pilot keeps the section that it holds.',
  'communication.restored.title': 'Communication restored: {line}',
  'communication.restored.lead':
    'No section is freed. A pilot sent out in red keeps its sections until it is home.',
  'restore.means': 'Working again',
  'standing.failure': 'Communication with {line} has failed.',
  'word.failure': '{line} can be reached, and has answered.',
  'warning.failure':
    'The line is worked under the rules for a failure. Check each permission given on it since.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
