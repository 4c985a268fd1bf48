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
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
