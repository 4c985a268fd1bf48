/** The board, and the forms that work a pilot. */
export const working = {
  'system.short.one-pilot': 'One Pilot',
  'system.short.multiple': 'Multiple',
  'system.short.in-charge': 'In-charge',
  'system.short.block': 'Block',

  'board.locked': 'Locked. Private Numbers are hidden, and any step will ask for the SM’s PIN.',
  'board.noSidings': 'This station has no siding yet.',
  'board.notYet': '{step}? Not yet:',
  'board.more': 'More',
  'board.pn': 'PN {pn}',
  'board.outOfCourse': 'Out of course',
  'board.lastEntries': 'Last entries',
  'alert.silence': 'Silence',
  'outOfCourse.rules': 'The rules to hand',

  'step.title': '{pilot}: {step}',

  'send.submit': 'Issue and print',

  'permit.load.example': 'Such as 58 BOXN loaded',
  'receive.shunt-signal': 'Shunt signal',
  'receive.pilot-in-memo': 'Pilot-in memo',
  'receive.stabled': 'A load is stabled on this line.',
  'receive.clear': 'Clear',
  'receive.occupied': 'Occupied',
  'arrive.vehicleSeen': 'Last vehicle on arrival',
  'arrive.submit': 'Record arrival',
  'vouch.signHere': '{name} signs here, in full',

  'engine.now': 'Engine now',

  'restore.keyNeeded':
    'The damage leaves it in doubt whose key this is. It can be restored only if you give the station’s key.',
  'restore.pinNeeded': 'This tablet already holds these books, so a restore takes the PIN of one of its SMs.',

  'papers.recorded': 'Recorded',
  'papers.original': 'Recorded. Print, sign and hand over. With no printer, copy it by hand.',
  'papers.duplicate': 'Another print or copy is marked as a duplicate, and goes into the diary.',
  'papers.record': 'This is no longer in force, so it prints only as a record copy.',
  'papers.readOnly': 'These books can only be read, so this prints as a record copy.',
  'board.checkClock': 'Check the tablet’s date and time.',
  'papers.spoken': 'Nothing needs printing here.',
  'papers.again': 'Show again: {title}',
  'papers.done': 'Back to the board',
  'papers.byHand': 'Copy by hand',
  'papers.normalSize': 'Normal size',
  'readOut.pn': 'Private Number {pn}, {words}.',
  'send.inChargeOut': '{name} is out with {pilot}. Is this the right name?',
  'load.none': 'nil',
} as const
