/** The tablet's side of the division's server. */
export const division = {
  'field.officeCode': 'Code from the office',
  'field.oldTabletOut': 'The old tablet',
  'tick.oldTabletOut': 'The old tablet is lost, broken or retired, and will not be used again',
  'division.title': 'The division’s server',
  'division.about':
    'New entries go to the division by themselves whenever this app is open and there is a network. Work never waits for them.',
  'division.details': 'Details',
  'division.toBoard': 'Go to the board',
  'division.key.server': 'The server’s key',
  'division.key.tablet': 'This tablet’s key',
  'division.key.compare':
    'Compare them with the keys that the office sees. This tablet believes no receipt under another key.',

  'division.code.hint': '12 letters and digits, such as 7K2M-9XQ4-HT3B.',
  'division.code.malformed': 'A code is 12 letters and digits, such as 7K2M-9XQ4-HT3B.',
  'division.code.scan': 'Scan the code',
  'division.code.scan.lead': 'Hold the office’s QR code in front of the camera.',
  'division.code.notOurs': 'That is not a code from the division’s office.',
  'division.join': 'Join the division’s server',
  'division.join.lead':
    'If your division has a server, ask its office for a code to join. All of these books, with their PNs and signatures, are then copied there, and the office can read them. No PIN is sent.',
  'division.join.submit': 'Join',
  'division.joinAgain': 'Join again with a new code',
  'division.asking': 'Asking the server…',
  'division.stop': 'Stop copying',
  'division.stop.about':
    'No more entries will go to the division, which keeps those that it has. You must then back up by hand. To start again you will need a new code from the office.',
  'division.stop.confirm': 'Stop, and back up by hand',

  'division.copied': 'Copied to the division up to entry {entry}, at {time}.',
  'division.notCopied': 'Not yet copied to the division.',
  'division.noneWait': 'None waiting.',
  'division.wait': 'Waiting: {count}.',
  'division.wait.unanswered': 'Waiting: {count} (no connection).',
  'division.keptApart': '{count} {count|one:entry is|other:entries are} not in its copy.',
  'division.receiptToCome': 'The receipt comes with the next entry.',
  'division.retired':
    'The division has every entry. The new tablet can restore from its server, with a code from the office.',
  'division.twoTablets': 'Two tablets are working this station.',
  'division.twoTablets.follows':
    'The division follows this one, but the other may have given permissions that are not shown here.',
  'division.apart': 'Another tablet keeps this station’s books.',
  'division.apart.follows':
    'The division follows the other, and keeps this one’s entries apart. This board may be out of date.',
  'division.tellTheOffice':
    'Tell the division’s office now, and agree which goes on. You can still make entries. This is our precaution, not a railway rule.',
  'division.shortfall':
    'On {time} the division’s server held less than its receipt for entry {entry} says. What it lacks is sent again. Tell the office.',
  'division.shortfall.told': 'I have told them',

  'division.stopped': 'Copying to the division has stopped.',
  'division.unanswered':
    'The server did not answer. Check that this device has a network. If it has, the server may be down for a while.',
  'division.noServer':
    'There is no division’s server at this app’s address. The app works fully without one. If your division has a server, ask the office for its address.',
  'division.otherServer':
    'The server’s key has changed, so it may not be the one that this tablet joined. Ask the office why, and for a code to join again under More.',
  'division.badReceipt': 'The server’s receipt is not its own, or is not for these books. Tell the office.',
  'division.damaged':
    'The journal is damaged at entry {entry}, and nothing after it can be copied. Back up by hand, verify the journal under More, and tell the office.',
  'division.storage': 'This tablet’s storage failed while copying ({cause}). It will try again.',
  'division.downloading': 'Fetching and checking the books…',
  'division.downloadBroke': 'The download broke off. Check the network, and try again.',
  'division.refusedOther': 'The server refused, and said: {message}',
  'division.refused.malformed':
    'The server could not read what this tablet sent. Update the app. If that does not help, tell the office.',
  'division.refused.unknownTablet': 'The server does not know this tablet. Ask the office for a new code.',
  'division.refused.revoked':
    'The office has revoked this tablet. Ask it why, and for a new code if this tablet is to go on.',
  'division.refused.notYours':
    'The server has another tablet for this station. Ask the office which is to go on.',
  'division.refused.wrongCode':
    'That code is wrong, has been used, or has run out. Check it, or ask the office for another.',
  'division.refused.otherPurpose':
    'That code is of the other kind. A tablet that has the books needs a code to join, and a new tablet needs a code to restore. Ask the office for the right one.',
  'division.refused.otherStation':
    'That code is for another station. Check the station’s code in the set-up, and tell it to the office.',
  'division.refused.nothingHeld': 'The server holds no books of this station yet.',
  'division.refused.tooManyBranches':
    'The server already holds as many different histories of this station as it can. Tell the office.',
  'division.refused.tooLarge': 'What this tablet sent is larger than the server takes. Tell the office.',
  'division.refused.notAStation':
    'The division keeps only a real station’s books: not practice, and not an in-charge’s.',
  'division.refused.damaged':
    'The server found the entries damaged. Verify the journal under More, and tell the office. It said: {message}',
  'division.refused.tooOften':
    'The server has had too many tries from here. Wait a quarter of an hour before the next.',

  'division.restore': 'Restore from the division’s server',
  'division.restore.lead':
    'For a new tablet, at a station whose books were being copied to the division. Ask the office for a code to restore.',
  'division.restore.takes':
    'Using the code takes the station from the old tablet at once. Entries that it has not yet sent will be missing here. If it still works, let it finish copying first.',
  'division.restore.hasBooks':
    'This tablet already holds the books of {name}. To copy those to the division, go back, open them, and join under More instead.',
  'division.restore.submit': 'Use the code and fetch the books',
  'division.restore.came': '{station} ({code}): entries 1 to {last}, as copied on {time}.',
  'division.restore.compare': 'They are whole. Compare a key or a paper’s seal, if you have one',
  'division.restore.later':
    'Nothing is restored yet. If you leave, the same code works again on this tablet until it runs out.',
  'division.restore.final': 'The old tablet was retired, and its last entry was copied, so none is missing.',
  'division.restore.notFinal':
    'Anything that the old tablet had not yet copied to the division will be missing.',
  'division.restore.series':
    'It goes in front of each paper’s number, so that none is repeated. These books last used {series}. If another tablet has been used since, choose a letter after that tablet’s.',
  'division.restore.ownBooks':
    'This tablet already holds all that the server has, so there is nothing to restore. Open its books, ask the office for a code to join, and join under More.',
  'division.restore.notWhole':
    'What came from the server is not whole, so it cannot be restored. Go back and try the same code again. If it fails again, tell the office.',

  'division.office.title': 'The books of {code}',
  'division.office.lead':
    'A copy from the division’s server, to be read in this browser. It is not live, and nothing in it can be changed.',
  'division.office.signedOut': 'You are not signed in at the office, so these books cannot be shown.',
  'division.office.notYours': 'The server has no such books among the stations given to you.',
  'division.office.displaced':
    'Another tab has closed this copy. A browser holds one station’s copy at a time.',
  'division.office.again': 'Open it here again',
  'division.office.close': 'Close this copy',
} as const

type Own = typeof division

declare module '../catalogue' {
  interface Catalogue extends Own {}
}
