/** What befalls the journal, and what is said of a file. */
export const custody = {
  'refusal.retired': 'This tablet was retired, and can only be read. The register is kept on the new one.',
  'app.newer':
    'These books were written by a newer version of Station Desk. They can be read here, but nothing can be entered until the app is updated.',
  'app.newer.unreadable':
    'These books were written by a newer version of Station Desk, and this version cannot read them. They are untouched. Connect to the network, and update the app.',
  'job.full': 'The tablet’s storage is full, so nothing was changed. Free some space and try again.',
  'job.failed': 'It could not be finished ({cause}). Nothing was changed. Try again.',

  'damage.changed': 'Entry {entry} was changed.',
  'damage.removed': 'Entry {entry} was removed.',
  'damage.added': 'Entry {entry} was added.',
  'damage.moved': 'Entry {entry} was moved.',

  'did.keyRecorded': 'This tablet signs its backups with key {key}.',
  'did.damageFound': 'The journal was found damaged.',
  'did.unreadable': 'Entry {entry} is damaged, or depends on one that is, and cannot be shown.',
  'remark.altered': 'CHANGED SINCE IT WAS SEALED.',
  'backup.givenUp': 'Too many lines are not entries. Reading stopped at line {line}.',
  'remark.clockBack': 'The clock went back from {from} to {to}.',
  'remark.clockForward': 'The clock jumped, or nothing was entered, from {from} to {to}.',
  'book.clock': 'Clock',

  'restore.seriesUsed': 'The old tablet used series {series}. Give one or two letters that come after it.',
  'restore.notWhole':
    'This file was altered, cut short, or signed by someone other than its tablet, so it cannot be restored. Try another copy, or an earlier backup.',
  'restore.nothingNew':
    'This tablet is keeping these books, and already holds all that is in this backup. If a PIN is lost, open the station and replace it there.',
  'restore.device':
    'This is the backup of an in-charge’s device. It can be inspected, but not restored as a station.',
  'restore.newerHere':
    'This tablet holds a newer journal of {station}: {entries} {entries|one:entry|other:entries}, to the backup’s {last}. A restore would lose entries.',
  'restore.otherHere':
    'This tablet holds entries of {station} that are not in this backup. A restore would lose them.',
  'restore.interrupted':
    'The books were opened in another window, so the restore stopped. Nothing was restored.',
  'restore.newerEntry':
    'Entry {entry} was written by a newer version of Station Desk. Update the app, then restore.',

  'file.none': 'No file was chosen.',
  'file.empty': '{name} is empty.',
  'file.unreadable': '{name} could not be read. Copy it to this device and try again.',
  'file.tooLarge': '{name} is larger than the limit of {megabytes} MB.',
  'file.longLine': '{name}, line {line}: longer than the limit of {limit} characters.',
  'file.tooDeep': '{name}, line {line}: nested more than {limit} deep.',
  'file.tooMany': '{name} holds more than the limit of {limit} entries.',
  'file.tooManyFiles':
    'Give at most {limit} files. The latest full backup and the latest handover backup are enough.',
  'file.newer': '{name} was written by a newer version of Station Desk. Update the app to open it.',
  'file.zipped': '{name} is a zip archive or a spreadsheet. If the backup is inside it, unpack it first.',
  'file.notBackup': '{name}, line {line}: this is not the first line of a Station Desk backup.',
  'file.noHeader':
    '{name}, line {line}: an entry stands where the header should be. The start of the file is missing.',
  'file.badHeader': '{name}, line {line}: “{field}” in the header is missing or wrong.',
  'file.otherJournal': '{name} and {other} are not from the same journal.',
  'file.needsFull':
    '{name} is a handover backup, which starts at entry {first}. It needs the full backup before it as well: {full}',
  'file.needsParts':
    '{name} is part of a backup in {of} parts. Parts missing: {missing}. Add them, or use an earlier backup.',
  'file.badGzip': '{name} is gzipped, and is cut short or damaged. Have the file sent again.',
  'file.swells':
    '{name} unpacks to more than the limit of {limit} times its size. If you trust it, unpack it first.',

  'backup.of': 'Backup of {station} ({code}), made {time}.',
  'backup.of.practice': 'PRACTICE backup of {station} ({code}), made {time}.',
  'backup.holds': 'Entries {first} to {last}. The last seal is {seal}.',
  'backup.holdsNone': 'No entries after {last}. The last seal is {seal}.',
  'backup.key': 'Signing key {key}.',
  'backup.whole': 'Whole: no entry was changed, removed, added or moved.',
  'backup.whole.unchecked': 'Whole: no entry was changed since it was signed, but the signer is not checked.',
  'backup.notWhole': 'NOT whole.',
  'backup.atLine': '{what} (line {line})',
  'backup.inFile': '{name}: {what}',
  'backup.afterEnd': 'Something was added after the signature, at line {line}.',
  'backup.cutShort': 'The file is cut short at line {line}. It reaches entry {entry} of {last}.',
  'backup.noSignature':
    'The file is cut short at line {line}. It has {last|one:its|other:all} {last} {last|one:entry|other:entries}, but no signature.',
  'backup.badSignature': 'The signature on line {line} does not fit: the file was altered after it was made.',
  'backup.misencoded':
    'Line {line} has letters that were spoiled by saving in another encoding. Get the file again as it was sent.',
  'backup.mismatch': 'NOT the backup that was expected: a key or seal does not match.',
  'backup.otherKey': 'The file is signed with a key other than the one that its journal records.',
  'backup.damagedBefore': 'This damage was already there when the file was signed.',
  'backup.keyChanged':
    'The signing key changes at entry {entry}, and no restore is recorded there. Ask the station why.',
  'backup.keyChanged.restore':
    'The signing key changes at entry {entry}, which records a restore on a new tablet.',
  'backup.keyUnrecorded': 'The journal does not record its key. Compare the key with the tablet’s.',
  'backup.byDivision': '{name} says that it is from the division’s server, and is signed with key {key}.',
  'backup.goesOn': 'The tablet had entries after {last} that it had not yet sent. They are not here.',
  'backup.keyOfFile': '{name} is signed with another key, {key}.',
  'backup.partOnly': 'This is a handover backup. Earlier entries are in {full}, which was not checked.',

  'seal.malformed': 'A seal is 12 digits and letters A to F, such as 3F9A-12BC-07D4.',
  'seal.mayBeEarlier':
    'This file holds only entries {first} to {last}. If the paper is earlier, add {full} and verify both. If not, check the typing.',
  'seal.found': 'Seal {seal} is entry {entry}.',
  'seal.changed': 'Seal {seal} is entry {entry}, but that entry has been changed since it was sealed.',
  'seal.absent':
    'The journal does not contain seal {seal}. Check the typing. If it is right, the paper is from another journal or later than this copy, or the journal has been rewritten.',
  'signer.checked': 'The signer is checked: every entry is covered by the key given.',
  'signer.notChecked':
    'Who signed it is not checked. Anyone can rewrite a backup and sign it with a key of their own.',
  'signer.notCheckedAfter':
    'That vouches for the entries up to {entry}. The signer is not checked, so later ones could have been rewritten.',
  'signer.howToCheck':
    'To check, give the key from the tablet’s Verify screen, or the seal at the foot of a recent paper form.',
  'signer.flags': 'Give them with --key or --seal.',
  'signer.key.hint': 'From the tablet’s Verify screen, or your own note of it. Never from this file.',
  'signer.seal': 'A paper’s seal',
  'key.differs': '{name} is not signed with key {key}, directly or through the hashes.',
  'key.malformed': 'A key is 20 digits and letters A to F, as on the tablet’s Verify screen.',
  'backup.wrapped':
    'Line {line} is broken in two, as when a file is pasted into a message. Have it sent as an attachment.',
  'backup.sealNotInPart': 'NOT checked: a seal is not in this handover backup.',
  'file.brokenHeader':
    '{name}, line {line}: the header is cut short or broken in two. Have the file sent again, as an attachment.',
} as const
