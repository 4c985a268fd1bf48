/** The screens for backing up, restoring and verifying. */
export const backup = {
  'age.now': 'just now',
  'age.minutes': '{count} min ago',
  'age.hours': '{count} hours ago',
  'age.days': '{count} days ago',
  'storage.persistent': 'The browser will keep these books',
  'storage.notPersistent': 'The browser may erase these books',

  'backup.title': 'Backup',
  'backup.now': 'Back up',
  'backup.never': 'No backup yet.',
  'backup.noneLeft': 'No backup has left this tablet.',
  'backup.last.shared': 'Last backup {age}, shared to an app.',
  'backup.last.copied': 'Last backup {age}, copied off by hand.',
  'backup.last.folder': 'Last backup {age}, in the folder “{name}”.',
  'backup.since': 'Entries since: {count}.',
  'backup.inDownloads': 'The newest is only in Downloads',
  'backup.partSent': 'The newest is part sent: {sent} of {of}',
  'backup.offer': 'Duty has changed. Back up now.',
  'backup.working': 'Backing up…',

  'folder.needsLeave': 'The browser needs your permission again to back up to “{name}”.',
  'folder.allow': 'Allow',
  'folder.failed': 'The backup could not be written to “{name}” ({cause}). Is the card in, and has it room?',

  'retire.title': 'Move to a new tablet',
  'retire.next':
    'Make a full backup now. On the new tablet, choose “Restore from a backup” on the first screen.',

  'file.choose': 'Choose the backup',
  'file.add': 'Add another file',
  'file.chosen': 'Chosen: {names}',
  'file.startAgain': 'Start again',

  'restore.title': 'Restore from a backup',
  'restore.dropPractice': 'Throw away the practice station on this tablet',
  'restore.takeUp': 'Take up these books',
  'restore.takeUp.lead':
    'You become the SM on duty, and must then confirm the position of every section. The old tablet must not be used again. Other staff set new PINs, for which you vouch.',
  'restore.takeUp.over':
    'You become the SM on duty, and must then confirm the position of every section. No other tablet may keep these books.',
  'restore.series.hint':
    'It goes in front of each paper’s number, so that none is repeated. The backup used {series}. If another tablet has been used since, choose a letter after that tablet’s.',
  'restore.submit': 'Restore',
  'restore.working': 'Restoring…',

  'verify.title': 'Verify',
  'verify.about': 'Each entry is sealed to the one before it. This checks every seal on this tablet.',
  'verify.journal': 'Verify the journal',
  'verify.working': 'Verifying…',
  'verify.carryOn':
    'Work can go on. Tell the inspector, and keep the earlier backups: they hold these entries as they were.',
  'verify.seal': 'Find the seal on a paper form',
  'verify.seal.hint': 'It is at the foot of the form, such as 3F9A-12BC-07D4.',
  'verify.file': 'Verify a backup file',
  'rebuild.title': 'If a book looks wrong',
  'rebuild.about':
    'The register, ledger and diary can be written again from the journal. No entry is changed. Nothing can be entered meanwhile. If the journal is damaged, every position must then be confirmed.',
  'rebuild.button': 'Write the books again',
  'rebuild.done': 'The books now say what the journal says.',
  'rewriting.full': 'Paused. The tablet’s storage is full. Free some space.',
  'rewriting.paused': 'Paused ({cause}). It will try again.',
  'rewriting.notice': 'The books are being written again from the journal. Work as usual.',
  'rewriting.notReady':
    'Not ready yet: the books are being written again from the journal, newest dates first.',
  'restore.revived': 'This tablet was retired. Go on only if no other tablet is keeping the register.',
  'restore.final': 'The old tablet was retired before this backup was made, so no entry is missing.',
  'restore.notFinal': 'Anything entered on the old tablet after this backup will be missing.',
} as const
