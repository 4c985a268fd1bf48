export const en = {
  'did.limitReached':
    '{what} NOT ON THE BOARD: its list was at the limit of {limit}. Keep track of it on paper.',
  'did.note': 'Note:',
  'did.reprinted.duplicate': '{title}: duplicate made.',
  'did.reprinted.record': '{title}: record copy made.',
  'did.signedFor': '{titles}: signed for by the Loco Pilot.',
  'did.signedFor.named': '{titles}: signed for by Loco Pilot {name}.',
  'putRight.signature': 'Loco Pilot’s signature',
  'refusal.nothingToSignFor': 'These papers are no longer in force, so they cannot be signed for.',
  'did.corrected': '{what} corrected from {was} to {value}.',
  'did.correctedPn': '{what} corrected from {pnWas} to {pn}.',
  'did.correctedNote': 'A note was corrected.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
