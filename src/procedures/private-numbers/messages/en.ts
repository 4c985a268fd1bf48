import { onBoard } from './on-board'

export const en = {
  ...onBoard,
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
  'pnPassed.name': 'Private Number',
  'pnPassed.lead': 'For a PN that no other form asks for, so that the ledger tallies with the sheet.',
  'field.pnPurpose': 'It is for',
  'field.pnParty': 'With whom',
  'field.pnWay': 'The PN is',
  'pnPurpose.line-clear': 'Line Clear',
  'pnPurpose.gate': 'A gate',
  'pnPurpose.control': 'Control',
  'pnPurpose.other': 'Other',
  'pnPurpose.line-clear.said': 'Line Clear.',
  'pnPurpose.gate.said': 'Level crossing gate.',
  'pnPurpose.control.said': 'Message with Control.',
  'pnPurpose.other.said': 'Other message.',
  'pnWay.given': 'Given',
  'pnWay.received': 'Received',
  'pnWay.both': 'Both',
  'did.pnForTrain': 'Train {train}.',
  'did.pnTo': 'PN {pn} to {name}.',
  'sheetUse.link': 'A sheet’s use',
  'sheetUse.title': 'PN sheet {sheet}, in order of use',
  'sheetUse.none': 'No sheet has been recorded as taken into use.',
  'sheetUse.count':
    '{count} {count|one:number used. Read it|other:numbers used. Read them} against the sheet, from its first number.',
  'sheetUse.cut': 'Only the first {count} are shown. Record each new sheet as it is taken into use.',
  'sheetUse.place': 'No.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
