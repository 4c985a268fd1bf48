export const LEDGER_HEADS = [
  'field.time',
  'ledger.head.pn',
  'ledger.head.kind',
  'ledger.head.party',
  'field.train',
  'ledger.head.purpose',
  'ledger.head.sm',
] as const
