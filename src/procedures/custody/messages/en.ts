export const en = {
  'retire.lead':
    'First retire this tablet, so that two never keep the register. It can then only be read. Next make a full backup here, and restore it on the new tablet.',
  'retire.submit': 'Retire this tablet',
  'did.keyChanged': 'This tablet’s key was lost or replaced. It now signs with key {key}.',
  'did.positionInDoubt':
    'The books were rebuilt from what is left, so the position is unknown until confirmed.',
  'did.restored':
    'Books restored on this tablet from the backup of {time}, up to entry {entry}. Papers are now in series {series}, and the key is {key}.',
  'did.restored.unplanned': 'Anything entered on the old tablet after that backup is not here.',
  'did.retired': 'This tablet is retired. The register goes on in a new one.',
  'did.inspected.byPin': 'Inspection remark by {name}, signed with PIN: “{text}”',
  'did.inspected.byHand': 'Inspection remark by {name}, signed by finger: “{text}”',
  'board.mainLineInDoubt':
    'The main line may have changed too. Enter any push-back, signal or track report that is missing here.',
  'restore.reason': 'The books were restored from a backup',
  'field.remark': 'Remark',
  'field.designation': 'Designation',
  'inspect.remark.lead': 'It goes into the diary and across the register, and cannot be changed afterwards.',
  'inspect.remark.submit': 'Sign the remark',
  'inspect.visitor': 'An inspector not on the list',
  'did.setAside':
    'Entries {first} to {last} that this tablet held for {station} were set aside, on the PIN of {name}. They are in the file {file}, whose last seal is {seal}.',
  'did.setAside.latest': 'Enter again whatever still holds. The latest were:',
  'did.setAside.line': '[{time} {text}]',
  'restore.fullAlone':
    'This is a full backup alone. If a handover backup was made after it, add that file first.',
  'restore.openOwn': 'Open the books on this tablet',
  'setAside.title': 'This tablet has entries of its own',
  'setAside.lead':
    '{count} {count|one:entry is|other:entries are} only on this tablet, and {gained} only in the backup. The two cannot be joined. To use the backup, first save this tablet’s books in a file. To keep this tablet’s books, go back, and read the backup with “Inspect a backup”.',
  'setAside.pin': 'Your PIN on this tablet. If it is forgotten, open the station and replace it there.',
  'setAside.save': 'Save this tablet’s books',
  'setAside.saved':
    'Entries {first} to {last} will leave this tablet. They are in {file}, and the diary will say so. Afterwards, enter again whatever still holds. The latest are:',
  'setAside.series':
    'It goes in front of each paper’s number, so that none is repeated. This tablet has used {series}.',
  'setAside.changed':
    'This tablet’s books have changed since they were saved. Nothing was restored. Start again.',
  'field.fileKept': 'The file',
  'tick.fileKept': 'I have that file, and will keep it with the register',
  'retired.pin.vouched': 'The PIN of {name} was replaced here on {time}, vouched for by {other}.',
  'retired.pin.alone': 'The PIN of {name} was replaced here on {time}, with nobody to vouch. Told: {other}.',
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
