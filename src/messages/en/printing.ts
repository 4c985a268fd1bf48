/** Pictures of papers, counterfoils and blank stock. */
export const printing = {
  'picture.open': 'Picture for a roll',
  'picture.title': 'Pictures for a roll printer',
  'picture.width': 'Printer’s roll',
  'picture.width.384': '58 mm, 384 dots',
  'picture.width.576': '80 mm, 576 dots',
  'picture.lead': 'Share with the printer’s own app, and print at full width.',
  'picture.once': 'Sharing counts as a print. For another copy, close this and open it again.',
  'picture.making': 'Making the pictures…',
  'picture.failed': 'This browser could not make the pictures. Print on a sheet, or copy by hand.',
  'picture.lacksCode':
    'The code is too long to scan from this roll, so it is left out. Use a wider roll, or “Show the code”.',
  'picture.share': 'Share the picture',
  'picture.shareOne': 'Share form {number} of {count}',
  'picture.shareAll': 'Share all {count} forms as one picture',
  'picture.of': 'Picture of form {number} of {count}',
  'field.locoPilotName': 'Loco Pilot’s name',
  'signFor.open': 'Loco Pilot signs',
  'signFor.title': 'Loco Pilot’s acknowledgement',
  'signFor.lead': 'Received and understood: {titles}.',
  'signFor.submit': 'Keep the signature',
  'counterfoil.add': 'Counterfoil',
  'mark.counterfoil': 'COUNTERFOIL, TO BE SIGNED AND KEPT · NOT AN AUTHORITY',
  'paper.locoPilotName': 'Name',
  'paper.signedByFinger': 'Signed by finger on the screen.',
  'paper.ourBox': 'This box is Station Desk’s, and no part of the form.',
  'paper.tickWhatApplies': 'Only what is ticked applies. Strike out the rest.',
  'paper.otherOrders': 'Other orders:',
  'paper.ruleBlank': 'Rule …………',
} as const

type Own = typeof printing

declare module '../catalogue' {
  interface Catalogue extends Own {}
}
