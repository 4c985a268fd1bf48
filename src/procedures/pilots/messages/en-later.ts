/** Those that the board does not need at once. */
export const enLater = {
  'remark.arrivalNotReported': 'Time of arrival at {place} not reported.',
  'remark.inFailure': 'Made while communication had failed.',
  'remark.alarm': 'ALARM, {time}: {pilots} both on {section}.',
  'remark.sharedWith': 'In the section at the same time as {pilot}, row {serial}.',
  'typed.nextDay': 'That is before it left, so it is taken as the next day’s.',
  'field.way': 'Move',
  'field.stillThere': 'Where it is now',
  'field.shared': 'Confirm the overlap',
  'field.paperInRed': 'Red ink',
  'tick.shared': 'The times are right: they were in the section together. Record it as irregular',
  'tick.paperInRed': 'The row is in red: communication had failed',
  'copy.lead': 'Copy the paper register a row at a time, oldest first.',
  'copy.submit': 'Copy this row',
  'copy.done': 'Copied: {pilot}, left {time}. Enter the next row, or go back.',
  'copy.done.wentOn': 'It is not on the board. Copy its row from {place} too, if that is not yet here.',
  'copy.onePilot': 'One Pilot Only: one row is the whole trip, out and back.',
  'copy.oneWay': 'To {place}',
  'copy.andBack': 'To {place} and back',
  'copy.leftAt': 'Time it left {place}',
  'copy.arrivedAt': 'Time it arrived at {place}',
  'copy.backAt': 'Time it was back at {place}',
  'copy.arrivedAt.hint': 'Leave it empty only if the pilot is still out. It then holds the section.',
  'copy.arrivedOn': 'Date it arrived, if a later one',
  'copy.stillAt': 'Still at {place}',
  'copy.wentOn': 'It has left since',
  'copy.inRed': 'Communication had failed at that time, so the row is entered in red.',
  'copy.moves': 'This row moves {pilot}, which is on the board.',
  'copy.begun': 'The row of {pilot} was begun on this tablet. This completes it.',
  'copy.overlap': 'These times put two pilots in the section at once. Check them against the paper.',
  'copy.overlap.open': 'If the paper shows an arrival for a row that has none here, copy that row first.',
  'copy.overlapUnconfirmed': 'Mend the times, or confirm that this is what happened.',
  'copy.row': 'Row {serial}: {pilot}, {from} to {to}',
  'copy.row.open': 'Row {serial}: {pilot}, since {from}, not yet arrived',
  'copy.rowsHere': 'Already in this register on {date}',
  'copy.doesNotFollow':
    'On the board, {pilot} {status}. This row does not follow from there. First copy its earlier rows, or record those steps on the board.',
  'copy.leftOtherwise': 'This engine’s open row left at {time}. Copy that row first, with that time.',
  'copy.twice': 'The register already has {pilot} in the section then: row {serial}, from {time}.',
  'copy.nothingToAdd': 'The register already has this row, up to its leaving. Only its arrival can be added.',
  'copy.pnWithoutArrival': 'A PN was received, so give the time of arrival.',
} as const

type Own = typeof enLater

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
