export const en = {
  'did.limitReached':
    '{what} NOT ON THE BOARD: its list was at the limit of {limit}. Keep track of it on paper.',
  'did.note': 'Note:',
  'did.reprinted.duplicate': '{title}: duplicate made.',
  'did.reprinted.record': '{title}: record copy made.',
  'did.corrected': '{what} corrected from {was} to {value}.',
  'did.correctedPn': '{what} corrected from {pnWas} to {pn}.',
  'did.correctedNote': 'A note was corrected.',
  'correct.else': 'For anything else, write a note in the diary.',
  'field.cell': 'What is wrong',
  'field.correctValue': 'Correct value',
  'refusal.nothingToCorrect': 'That is what the book already says.',
  'correct.row': 'Correct row {serial}',
  'correct.note': 'Correct a note',
  'correct.lead': 'The old value is struck through and stays legible. Papers already issued do not change.',
  'correct.submit': 'Strike and correct',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
