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
} as const

type Own = typeof en

declare module '../../../messages/catalogue' {
  interface Catalogue extends Own {}
}
