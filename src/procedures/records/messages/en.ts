export const en = {
  'did.limitReached':
    '{what} NOT ON THE BOARD: its list was at the limit of {limit}. Keep track of it on paper.',
  'did.note': 'Note:',
  'did.reprinted.duplicate': '{title}: duplicate made.',
  'did.reprinted.record': '{title}: record copy made.',
  'did.corrected': '{what} corrected from {was} to {value}.',
  'did.correctedPn': '{what} corrected from {pnWas} to {pn}.',
  'did.correctedNote': 'A note was corrected.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
