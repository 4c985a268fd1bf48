export const en = {
  'ledger.sameAsLast': 'Same as last PN.',
  'did.sheet.in-use': 'PN sheet {sheet} taken into use.',
  'did.sheet.finished': 'PN sheet {sheet} finished.',
  'did.sheet.lost': 'PN sheet {sheet} lost.',
  'did.pnCancelled': 'PN {pn} cancelled.',
  'field.sheetStatus': 'This sheet is',
  'field.spoiltPn': 'PN to cancel',
  'sheet.in-use': 'Taken into use',
  'sheet.finished': 'Finished',
  'sheet.lost': 'Lost',
  'cancelPn.lead':
    'For a number on the sheet that will not be given. One that is the same as the last PN needs no other reason.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
